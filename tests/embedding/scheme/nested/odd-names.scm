;;; Names and comments that must not break the generated code.

(define (type self fn) (list self fn))
(define (new) 'new)
(define (into) 'into)
(define (take-output) 'own)
(define (count!) 'bang)
(define (count) 'plain)
(define (empty? x) (null? x))
(define (list->tree a-b a_b) (list a-b a_b))

;; */ "] #[panic] <script> [link] `unclosed
;; ```
;; compile_error!("a fence became a doctest");
;; ```
;;
;;     compile_error!("an indented line became a doctest");
;;     ```
;; - ~~~
;;   compile_error!("a list became a doctest");
(define (|"); panic!("|) "\"#); panic!(\"")
