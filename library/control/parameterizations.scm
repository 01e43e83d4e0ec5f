;;; Parameterizations, which Racket and SRFI 226 have. One says for every parameter which cell stands in
;;; for it, so a mark that holds one hides all the bindings outside it, wherever it is resumed.

(define %parameterization-key (list 'parameterization))
(define %parameterization-type (%make-record-type 'parameterization '(bindings)))
(define (parameterization? x) (%record? x %parameterization-type))

(define (current-parameterization) (%record %parameterization-type (%current-bindings)))

(define (call-with-parameterization parameterization thunk)
  (%check 'call-with-parameterization parameterization? "a parameterization" parameterization)
  (%check 'call-with-parameterization procedure? "a procedure" thunk)
  (%with-parameterization parameterization thunk))

(define (%with-parameterization parameterization thunk)
  (%beneath-frame (lambda (thunk) (%mark %parameterization-key parameterization thunk)) thunk))

(define-syntax-rule (%parameterize-whole ((parameter value) ...) body1 body ...)
  (%extend-parameterization (%bindings (list (cons parameter value) ...)) (lambda () body1 body ...)))

(define (%extend-parameterization bindings thunk)
  (%with-parameterization (%record %parameterization-type (%merge-marks (reverse bindings) (%current-bindings))) thunk))

;; Each cell that is bound, with the one that stands in for it. A parameter's cell is a vector.
(define (%current-bindings)
  (%if-linked %parameterize
              (let next ((entries (%entries #f)) (inner '()))
                (cond ((null? entries) inner)
                      ((eq? (caaar entries) %parameterization-key) (%merge-marks inner (%record-ref (cdaar entries) 0)))
                      ((and (vector? (caaar entries)) (not (assq (caaar entries) inner)))
                       (next (%entries (cdr entries)) (cons (caar entries) inner)))
                      (else (next (%entries (cdr entries)) inner))))
              (let ((mark (%nearest %parameterization-key))) (if mark (%record-ref (cdr mark) 0) '()))))

;; The binding of a cell, given its nearest mark, which may be outside the nearest parameterization.
(define (%binding-in-parameterization cell mark)
  (let ((whole (%nearest %parameterization-key)))
    (cond ((not whole) mark)
          (mark (assq cell (%current-bindings)))
          (else (assq cell (%record-ref (cdr whole) 0))))))

;;; In a program that asks, a parameter is a record that can be called.

(define %parameter-type (%make-record-type 'parameter '(procedure)))
(define (parameter? x) (%record? x %parameter-type))
