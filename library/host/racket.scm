;;; For racket/base: direct style, which runs on unshift too, and modules. These come before any other
;;; definition of the same name.

;; The primitives beyond R5RS that racket/base has.
(define has
  '(char-ci<=? char-ci<? char-ci=? char-ci>=? char-ci>? char-foldcase char<=? char<? char=? char>=? char>?
    delete-file exact-integer? file-exists? get-output-string log open-input-string open-output-string port?
    read-line read-string string-ci<=? string-ci<? string-ci=? string-ci>=? string-ci>? string-copy!
    string-downcase string-foldcase string-upcase string<=? string<? string=? string>=? string>? vector-copy!
    write-string))

(define (%void . ignored) (void))
(define (%return v) v)
(define (%identity-hash x) 0)
(define (%uninterned name) (gensym name))
(define (eof-object) (read (open-input-string "")))
(define (flush-output-port . port) (apply flush-output port))
(define (write-simple x . port) (apply write x port))
(define (textual-port? x) (port? x))
(define (get-environment-variable name) (getenv name))

(define (close-port port)
  (if (input-port? port) (close-input-port port) (close-output-port port)))
