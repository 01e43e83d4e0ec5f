;;; The untagged forms, in a program of the general family that has no untagged 0-operator.

(extends tail/bare)

[(reset E)]     = (push-reset #t default [E])
[(shift f E)]   = (capture #t default #t f [E])
[(control f E)] = (capture #t default #f f [E])
