;;; A stable merge sort, of a list or a vector, with the order before or after it.

(define sort
  (case-lambda
    ((items) (sort items <))
    ((items less?)
     (cond ((and (procedure? items) (not (procedure? less?))) (sort less? items))
           ((vector? items) (list->vector (%sort-list (vector->list items) less?)))
           ((list? items) (%sort-list items less?))
           (else (%wrong-type 'sort "a list or a vector" items))))
    ((items less? key) (sort items (lambda (a b) (less? (key a) (key b)))))
    ((items less? keyword key)
     (if (not (eq? keyword '#:key)) (%wrong-type 'sort "#:key" keyword))
     (sort items less? key))))

(define list-sort sort)
(define vector-sort sort)
(define stable-sort sort)

(define (sort! one other)
  (let ((items (if (procedure? one) other one))
        (sorted (sort one other)))
    (if (vector? items) (begin (vector-copy! items 0 sorted) items) sorted)))

(define vector-sort! sort!)

(define (%sort-list items less?)
  (%check 'sort procedure? "a procedure" less?)
  (let split ((items items) (count (length items)))
    (cond ((= count 0) '())
          ((= count 1) (list (car items)))
          (else (let ((half (quotient count 2)))
                  (merge (split items half) (split (list-tail items half) (- count half)) less?))))))

(define (merge lefts rights less?)
  (cond ((null? lefts) rights)
        ((null? rights) lefts)
        ((less? (car rights) (car lefts)) (cons (car rights) (merge lefts (cdr rights) less?)))
        (else (cons (car lefts) (merge (cdr lefts) rights less?)))))
