;; To open a file for output replaces one that exists.
(define (save x) (let ((p (open-output-file "twice.tmp"))) (write x p) (close-output-port p)))
(save 1) (save 2)
(write (read (open-input-file "twice.tmp")))
