;;; R7RS in a module for Chez Scheme. These come before any other definition of the same name.

;; The primitives beyond R5RS that it has, with the same meaning.
(define has
  '(binary-port? bytevector bytevector-length bytevector-u8-ref bytevector-u8-set! bytevector? char-ci<=? char-ci<?
    char-ci=? char-ci>=? char-ci>? char-foldcase char<=? char<? char=? char>=? char>? close-port command-line
    delete-file eof-object exact file-exists? flush-output-port get-output-string inexact log make-bytevector
    open-input-string open-output-string port? string->utf8 string-downcase string-foldcase string-upcase string<=?
    string<? string=? string>=? string>? textual-port? utf8->string))

(define (%readable? x) (and (input-port? x) (not (port-closed? x))))
(define (%writable? x) (and (output-port? x) (not (port-closed? x))))
(define input-port-open? %readable?)
(define output-port-open? %writable?)

;; Its own empties the port.
(define (%get-output-string port)
  (let ((text (get-output-string port)))
    (put-string port text)
    text))

(define (%string->utf8 text . range) (string->utf8 (apply %string-copy-range text range)))
(define (%utf8->string bytes . range) (utf8->string (apply bytevector-copy bytes range)))
(define (get-environment-variable name) (getenv name))
(define (current-second) (/ (current-jiffy) 1e6))

(define (current-jiffy)
  (let ((now (current-time)))
    (+ (* (time-second now) 1000000) (quotient (time-nanosecond now) 1000))))

(define %identity-hash
  (let ((numbers (make-weak-eq-hashtable)) (count 0))
    (lambda (x)
      (or (eq-hashtable-ref numbers x #f)
          (begin (set! count (+ count 1)) (eq-hashtable-set! numbers x count) count)))))

(define (%uninterned name) (gensym name))
