;;; A character set is a sorted list of code points, at each of which it begins or ends. One of the
;;; standard sets has a test instead, and finds those only when it must: that takes a walk over Unicode.

(define %char-set-type (%make-record-type 'char-set '(edges test)))
(define (%edged edges) (%record %char-set-type edges #f))
(define (%tested test) (%record %char-set-type #f test))
(define (char-set? x) (%record? x %char-set-type))

(define (char-set-contains? set character)
  (%check 'char-set-contains? char-set? "a character set" set)
  (if (%record-ref set 1)
      (and ((%record-ref set 1) character) #t)
      (let next ((edges (%record-ref set 0)) (inside? #f))
        (if (and (pair? edges) (<= (car edges) (char->integer character))) (next (cdr edges) (not inside?)) inside?))))

;; A character, a set or a predicate, as a predicate.
(define (%criterion wanted)
  (cond ((char? wanted) (lambda (character) (char=? character wanted)))
        ((char-set? wanted) (lambda (character) (char-set-contains? wanted character)))
        (else (%check 'string procedure? "a character, a set or a predicate" wanted) wanted)))
