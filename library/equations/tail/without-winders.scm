;;; In a program with no dynamic-wind, no operator looks for a winder.

(extends tail/jumps)

override (define-inline has-winders? #f)
override (define-inline (winder? entry) #f)
