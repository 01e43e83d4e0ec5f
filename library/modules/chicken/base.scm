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
