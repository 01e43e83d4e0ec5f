;;; Checks of arguments. A procedure makes them before it calls any of the user's, while a failure
;;; is still reported at the user's call.

(define-syntax-rule (%check who test expected value)
  (if (not (test value)) (%wrong-type who expected value)))

;; A check that only foresees a failure of the code after it. Another Scheme is left to report that
;; failure itself, unless the program can catch it.
(define-syntax-rule (%foreseeing check)
  (%if-hosted (%if-linked %with-handler check (%void)) check))

(define-syntax-rule (%check-list who value)
  (%foreseeing (%check who list? "a list" value)))

(define-syntax-rule (%check-pair who value)
  (%foreseeing (%check who pair? "a list that is not empty" value)))

;; Lists that are walked side by side may be circular, as long as one of them ends.
(define (%check-lists who lists)
  (let next ((rest lists) (ends? #f))
    (cond ((null? rest) (if (not ends?) (%wrong-type who "a list that ends" (car lists))))
          ((list? (car rest)) (next (cdr rest) #t))
          ((circular-list? (car rest)) (next (cdr rest) ends?))
          (else (%wrong-type who "a list" (car rest))))))

;; A procedure that walks lists side by side, in a system that wants them all of one length.
(define-syntax-rule (%with-equal-lengths who procedure argument ...)
  (case-lambda
    ((argument ... items) (procedure argument ... items))
    ((argument ... items . more)
     (for-each (lambda (other)
                 (if (not (= (length other) (length items))) (%wrong-type 'who "lists of one length" other)))
               more)
     (apply procedure argument ... items more))))

(define (circular-list? items)
  (let race ((slow items) (fast items))
    (and (pair? fast)
         (pair? (cdr fast))
         (or (eq? (cdr slow) (cddr fast)) (race (cdr slow) (cddr fast))))))

(define-syntax-rule (%check-natural who value)
  (%check who exact-nonnegative-integer? "an exact integer from 0 up" value))
