;;; (chicken string), of CHICKEN.

(export ->string conc reverse-list->string reverse-string-append string-chomp string-chop string-compare3 string-compare3-ci
        string-intersperse string-split string-translate string-translate* substring-ci=? substring-index substring-index-ci
        substring=?)

(define ->string x->string)
(define (conc . items) (string-concatenate (map x->string items)))
(define (string-intersperse texts [separator " "]) (string-join texts separator))

(define (string-split text [delimiters " \t\n"] [keep-empty? #f])
  (let next ((rest (string->list text)))
    (receive (word later) (break (lambda (character) (string-index delimiters character)) rest)
      (let ((others (if (null? later) '() (next (cdr later)))))
        (if (or keep-empty? (pair? word)) (cons (list->string word) others) others)))))
