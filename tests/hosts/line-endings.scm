;; `read-line` ends at LF, CR or CR LF, and mixes with the other readers.
(import (scheme base) (scheme write) (scheme read))
(define (show x) (write x) (newline))
(define (lines s) (let ((p (open-input-string s))) (let go () (let ((l (read-line p))) (if (eof-object? l) '() (cons (string-length l) (go)))))))
(show (lines "a\nbb\r\nccc\rdddd"))
(show (list (lines "") (lines "\n") (lines "\r\n\r\n")))
(let* ((p (open-input-string "x\ry z\nw")) (a (read-line p)) (b (read p)) (c (read-char p)) (d (read-line p))) (show (list a b c d)))
