;;; (chicken base), of CHICKEN.

(export add1 alist-ref alist-update alist-update! and-let* assert atom? bignum? butlast call/cc case-lambda case-sensitive
        char-name chop complement compose compress conjoin constantly cplxnum? current-error-port cut cute declare define-constant
        define-inline define-record define-record-printer define-record-type define-values delay-force disjoin each emergency-exit
        enable-warnings equal=? error exact-integer-nth-root exact-integer-sqrt exact-integer? exit exit-handler finite? fixnum?
        flatten flip flonum? fluid-let flush-output foldl foldr gensym get-call-chain get-output-string getter-with-setter
        identity implicit-exit-handler include include-relative infinite? input-port-open? intersperse join keyword-style
        let*-values let-optionals let-optionals* let-values letrec* letrec-values list-of? make-parameter make-promise nan? notice
        nth-value o on-exit open-input-string open-output-string optional output-port-open? parameterize parentheses-synonyms
        port-closed? port? print print* print-call-chain procedure-information promise? quotient&modulo quotient&remainder rassoc
        ratnum? rec receive record-printer require-extension require-library set!-values set-record-printer! setter signum sleep
        string->uninterned-symbol sub1 subvector symbol-append symbol-escape tail? unless vector-copy! vector-resize void warning
        when)

(define (foldl f result items) (fold-left f result items))
(define (atom? x) (not (pair? x)))
(define (flatten . trees) (%shared-flatten trees))
(define (butlast items) (drop-right items 1))
(define (intersperse items separator) (add-between items separator))
(define (join lists [separator '()]) (concatenate (add-between lists separator)))
(define (compress keeps items) (map cdr (filter car (map cons keeps items))))

(define (chop items size)
  (cond ((null? items) '())
        ((<= (length items) size) (list items))
        (else (cons (take items size) (chop (drop items size) size)))))

(define (alist-ref key entries [same? eqv?] [default #f]) (cond ((assoc key entries same?) => cdr) (else default)))
(define (rassoc value entries [same? eqv?]) (find (lambda (entry) (same? value (cdr entry))) entries))

(define (alist-update key value entries [same? eqv?])
  (cond ((null? entries) (acons key value '()))
        ((same? key (caar entries)) (acons key value (cdr entries)))
        (else (cons (car entries) (alist-update key value (cdr entries) same?)))))

(define (alist-update! key value entries [same? eqv?]) (%entry-set! (assoc key entries same?) entries key value))
(define (constantly . results) (lambda ignored (apply values results)))
(define (flip f) (lambda (one other) (f other one)))
(define complement negate)
(define o compose)
(define signum sgn)
(define quotient&remainder truncate/)
(define (print* . items) (for-each display items))
(define define-inline define)
