;;; The names that hosts have taken. This file is data; none of it is linked.

;; Syntax that a definition does not replace on some host. A global of such a name is renamed.
(define keywords
  '(%cond-expand : @ @@ _ and-let* assert assume begin-for-syntax case case-lambda compiler-typecase cond-expand condition-case
    current-module cut cute declare define-compiler-syntax define-constant define-for-syntax define-inline
    define-interface define-record define-record-printer define-record-type define-specialization define-syntax
    define-type define-values delay delay-force do eval-when export fluid-let functor guard handle-exceptions import
    import-for-syntax import-syntax include include-ci include-relative let*-values let-optionals let-optionals*
    let-syntax let-values letrec* letrec-syntax letrec-values location module nth-value optional parameterize
    quasiquote rec receive reexport require require-extension require-library set!-values syntax syntax-error
    syntax-rules the time unless unquote unquote-splicing when))

;; Procedures that CHICKEN's interpreter itself calls through the top level. A global of such a name is renamed too.
(define relied-on
  '(append cadadr cadar call-with-current-continuation char-name dynamic-wind exact->inexact expand gensym
    get-output-string implicit-exit-handler length make-vector min open-output-string read reverse strip-syntax
    symbol? values))

;; The procedures of R5RS that are no primitives.
(define r5rs
  '(apply call-with-current-continuation call-with-input-file call-with-output-file call-with-values current-input-port
    current-output-port dynamic-wind eval for-each force load map with-input-from-file with-output-to-file))

;; What each library of R7RS exports beside syntax and primitives.
(define base
  '(apply call-with-current-continuation call-with-port call-with-values call/cc current-error-port current-input-port
    current-output-port dynamic-wind error for-each make-parameter map raise raise-continuable string-for-each
    string-map vector-for-each vector-map with-exception-handler))
(define file '(call-with-input-file call-with-output-file with-input-from-file with-output-to-file))
(define process-context '(exit))
