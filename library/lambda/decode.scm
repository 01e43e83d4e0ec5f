;;; What `unshift run --via lambda` runs. Unlike its neighbours, this file is plain Scheme. The term
;;; takes the place of the first #f.

(define term #f)

(define (text bytes)
  (let ((add (lambda (byte) (lambda (rest) (cons ((byte (lambda (n) (+ n 1))) 0) rest)))))
    (utf8->string (apply bytevector ((bytes add) '())))))

(term (lambda (output)
        (lambda (complaint)
          (write-string (text output))
          (let ((complaint (text complaint)))
            (unless (string=? complaint "")
              (flush-output-port)
              (write-string (string-append "error: " complaint "\n") (current-error-port))
              (exit 70))))))
