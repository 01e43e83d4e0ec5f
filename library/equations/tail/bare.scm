;;; The untagged delimiter that a program uses most is written as its outside alone, as in the paper.
;;; So its operators cost what they do in their own family, and one test.

(extends tail/jumps)

;; The handler of that delimiter.
(define-inline usual #f)

override (define-inline (written-out? entry) (pair? entry))
override (define (head entry) (if (pair? entry) (car entry) (cons default usual)))
override (define (tag entry) (if (pair? entry) (car (car entry)) default))
override (define (datum entry) (if (pair? entry) (cdr (car entry)) usual))
override (define (outside entry) (if (pair? entry) (cdr entry) entry))
