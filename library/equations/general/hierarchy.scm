;;; The CPS hierarchy, with the level as the tag. A delimiter stops its own level and all lower ones,
;;; the default tag is level 1, and the top level is above all that can be written.

(extends general)
(covers levels)

override
(define-inline top 4294967296)

override
(define (stops? entry t)
  (let ((level (tag entry)))
    (cond ((eq? level t) #t)
          ((not (integer? level)) #f)
          ((integer? t) (<= t level))
          (else (eq? t default)))))
