;;; What every host does otherwise than `unshift run`.

(define (%value-of x name)
  (if (eq? x %undefined) (%stop '("a variable is used before its definition:") (list name)) x))

;; A line ends with a line feed, a carriage return, or both.
(define (%read-line . port)
  (let ((port (if (pair? port) (car port) (current-input-port))))
    (let gather ((characters '()))
      (let* ((next (read-char port)) (code (and (char? next) (char->integer next))))
        (cond ((and (not code) (null? characters)) next)
              ((memv code '(#f 10 13))
               (if (and (eqv? code 13) (eqv? (peek-char port) #\newline)) (read-char port) #f)
               (list->string (reverse characters)))
              (else (gather (cons next characters))))))))

(define (%try-atan y . x)
  (cond ((null? x) (atan y))
        ((not (real? y)) (%fault (%type-error 'atan "a real number" y)))
        ((and (eqv? y 0) (eqv? (car x) 0)) (%fault (%error 'atan 'type "undefined for" 0 0)))
        (else (atan y (car x)))))

;; The arguments from an index on, as a list that their procedure may change.
(define (%rest arguments index)
  (append (list-tail arguments index) '()))
