;;; The encodings of docs/outputs.md, read back by Chez Scheme.

(define (show-output term)
  (let ((bytes ((term (lambda (b) (lambda (rest) (cons ((b add1) 0) rest)))) '())))
    (display (utf8->string (u8-list->bytevector bytes)))))

(define (items encoded)
  ((encoded (lambda (head) (lambda (tail) (cons head (items tail))))) (lambda (ignored) '())))

(define (natural encoded)
  (fold-right (lambda (bit higher) (+ ((bit 1) 0) (* 2 higher))) 0 (items encoded)))

(define (text encoded)
  (list->string (map (lambda (code) (integer->char (natural code))) (items encoded))))

(define (value encoded)
  (encoded
   (lambda (kind)
     (lambda (key)
       (lambda (body)
         (case (natural kind)
           ((0) #f)
           ((1) #t)
           ((2) (natural key))
           ((3) (- (natural key)))
           ((4) '())
           ((5) (body (lambda (head) (lambda (tail) (cons (value head) (value tail))))))
           ((7) (string->symbol (text body)))
           ((8) (integer->char (natural key)))
           ((9) (text body))
           ((10) (list->vector (map value (items body))))))))))

(define (show-value term) (write (value term)))
