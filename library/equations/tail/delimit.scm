;;; In a program whose delimiters all stay, one that is directly on another is left out.

(extends figure-1)

(define (delimit c lc) (if (eq? c empty) lc (cons c lc)))
