;;; (chezscheme).

(export-all (rnrs))

(export $primitive $system &continuation &format &source -1+ 1+ 1- abort abort-handler acosh add-duration add-duration! add-prefix
        add1 alias andmap annotation-expression annotation-option-set annotation-options annotation-source annotation-stripped
        annotation? append! apropos apropos-list ash asinh assertion-violationf atanh atom? base-exception-handler bignum?
        binary-port-input-buffer binary-port-input-count binary-port-input-index binary-port-input-size binary-port-output-buffer
        binary-port-output-count binary-port-output-index binary-port-output-size block-read block-write box box-cas!
        box-immutable box? break break-handler bwp-object? bytes-allocated bytes-deallocated bytevector
        bytevector->immutable-bytevector bytevector->s8-list bytevector-compress bytevector-s24-ref bytevector-s24-set!
        bytevector-s40-ref bytevector-s40-set! bytevector-s48-ref bytevector-s48-set! bytevector-s56-ref bytevector-s56-set!
        bytevector-truncate! bytevector-u24-ref bytevector-u24-set! bytevector-u40-ref bytevector-u40-set! bytevector-u48-ref
        bytevector-u48-set! bytevector-u56-ref bytevector-u56-set! bytevector-uncompress call/1cc case-sensitive cd cfl* cfl+ cfl-
        cfl-conjugate cfl-imag-part cfl-magnitude-squared cfl-real-part cfl/ cfl= cflonum? char- char-name char-ready? chmod
        clear-input-port clear-output-port collect collect-generation-radix collect-maximum-generation collect-notify
        collect-rendezvous collect-request-handler collect-trip-bytes collections command-line-arguments commonization-level
        compile compile-file compile-file-message compile-imported-libraries compile-interpret-simple compile-library
        compile-library-handler compile-port compile-profile compile-program compile-program-handler compile-script
        compile-time-value-value compile-time-value? compile-to-file compile-to-port compile-whole-library compile-whole-program
        compress-format compress-level compute-composition compute-size concatenate-object-files condition-broadcast
        condition-continuation condition-name condition-signal condition-wait conjugate console-error-port console-input-port
        console-output-port constructor continuation-condition? copy-environment copy-time cosh cost-center-allocation-count
        cost-center-instruction-count cost-center-time cost-center? cp0-effort-limit cp0-outer-unroll-limit cp0-score-limit
        cpu-time create-exception-state critical-section csv7:record-field-accessible? csv7:record-field-accessor
        csv7:record-field-mutable? csv7:record-field-mutator csv7:record-type-descriptor csv7:record-type-field-decls
        csv7:record-type-field-names csv7:record-type-name csv7:record-type-symbol current-date current-directory current-eval
        current-exception-state current-expand current-locate-source-object-source current-make-source-object current-memory-bytes
        current-time current-transcoder custom-port-buffer-size date->time-utc date-and-time date-day date-dst? date-hour
        date-minute date-month date-nanosecond date-second date-week-day date-year date-year-day date-zone-name date-zone-offset
        date? datum datum->syntax-object debug debug-condition debug-level debug-on-exception decode-float
        default-exception-handler default-library-search-handler default-prompt-and-read default-record-equal-procedure
        default-record-hash-procedure define-ftype define-property define-record define-structure define-top-level-syntax
        define-top-level-value define-values delay delete-directory directory-list directory-separator directory-separator?
        disable-interrupts display-condition display-statistics display-string drop-prefix enable-cross-library-optimization
        enable-interrupts enable-object-counts engine-block engine-return enum-set? enumerate environment environment-mutable?
        environment-symbols environment? ephemeron-cons ephemeron-pair? eq-hashtable-cell eq-hashtable-contains?
        eq-hashtable-delete! eq-hashtable-ephemeron? eq-hashtable-ref eq-hashtable-set! eq-hashtable-update! eq-hashtable-weak?
        eq-hashtable? errorf eval eval-syntax-expanders-when eval-when exact->inexact except exclusive-cond exit-handler expand
        expand-output expand/optimize expand/optimize-output export expression-editor expt-mod extend-syntax fasl-compressed
        fasl-file fasl-read fasl-strip-options fasl-write file-access-time file-buffer-size file-change-time file-directory?
        file-length file-modification-time file-port? file-position file-regular? file-symbolic-link? fl-make-rectangular fl< fl<=
        fl= fl> fl>= fllp flnonnegative? flnonpositive? flonum->fixnum fluid-let fluid-let-syntax force foreign-address-name
        foreign-alloc foreign-callable foreign-callable-code-object foreign-callable-entry-point foreign-entry foreign-entry?
        foreign-free foreign-procedure foreign-ref foreign-set! foreign-sizeof fork-thread format format-condition? fprintf
        fresh-line ftype-&ref ftype-guardian ftype-init-lock! ftype-lock! ftype-locked-decr! ftype-locked-incr!
        ftype-pointer->sexpr ftype-pointer-address ftype-pointer-ftype ftype-pointer-null? ftype-pointer=? ftype-pointer?
        ftype-ref ftype-set! ftype-sizeof ftype-spin-lock! ftype-unlock! fx/ fx1+ fx1- fx< fx<= fx= fx> fx>= fxabs fxlogand
        fxlogbit0 fxlogbit1 fxlogbit? fxlogior fxlognot fxlogor fxlogtest fxlogxor fxmodulo fxnonnegative? fxnonpositive?
        fxquotient fxremainder fxsll fxsra fxsrl fxvector fxvector->immutable-fxvector fxvector->list fxvector-copy fxvector-fill!
        fxvector-length fxvector-ref fxvector-set! fxvector? generate-allocation-counts generate-covin-files
        generate-inspector-information generate-instruction-counts generate-interrupt-trap generate-procedure-source-information
        generate-profile-forms generate-wpo-files gensym gensym->unique-string gensym-count gensym-prefix gensym?
        get-bytevector-some! get-datum/annotations get-hash-table get-mode get-output-string get-process-id get-source-table!
        get-string-some get-string-some! get-thread-id getenv getprop guardian? hash-table-for-each hash-table-map hash-table?
        hashtable-cell hashtable-cells hashtable-ephemeron? hashtable-values hashtable-weak? heap-reserve-ratio iconv-codec ieee
        ieee-environment immutable-box? immutable-bytevector? immutable-fxvector? immutable-string? immutable-vector?
        implicit-exports import import-notify import-only include indirect-export inexact->exact initial-bytes-allocated
        input-port-ready? inspect inspect/object integer-length interaction-environment interactive? internal-defines-as-letrec*
        interpret invoke-library iota isqrt keyboard-interrupt-handler last-pair library library-directories library-exports
        library-extensions library-list library-object-filename library-requirements library-requirements-options
        library-search-handler library-version list* list->fxvector list-copy list-head literal-identifier=? load
        load-compiled-from-port load-library load-program load-shared-object locate-source locate-source-object-source lock-object
        locked-object? logand logbit0 logbit1 logbit? logior lognot logor logtest logxor machine-type magnitude-squared
        make-annotation make-boot-file make-boot-header make-compile-time-value make-condition make-continuation-condition
        make-cost-center make-date make-engine make-ephemeron-eq-hashtable make-ephemeron-eqv-hashtable make-format-condition
        make-ftype-pointer make-fxvector make-guardian make-hash-table make-input-port make-input/output-port make-list make-mutex
        make-object-finder make-output-port make-parameter make-record-type make-source-condition make-source-file-descriptor
        make-source-object make-source-table make-sstats make-thread-parameter make-time make-weak-eq-hashtable
        make-weak-eqv-hashtable mark-port-closed! maximum-memory-bytes maybe-compile-file maybe-compile-library
        maybe-compile-program merge merge! meta meta-cond mkdir module modulo most-negative-fixnum most-positive-fixnum
        mutable-box? mutable-bytevector? mutable-fxvector? mutable-string? mutable-vector? mutex-acquire mutex-name mutex-release
        mutex? new-cafe nonnegative? nonpositive? null-environment object-counts oblist only open-fd-input-port
        open-fd-input/output-port open-fd-output-port open-input-output-file open-input-string open-output-string
        open-process-ports open-source-file optimize-level ormap parameterize pariah path-absolute? path-extension path-first
        path-last path-parent path-rest path-root petite? port-bol? port-closed? port-file-compressed! port-file-descriptor
        port-handler port-has-port-length? port-has-port-nonblocking?? port-has-set-port-length!? port-has-set-port-nonblocking!?
        port-input-buffer port-input-count port-input-empty? port-input-index port-input-size port-length port-name
        port-nonblocking? port-output-buffer port-output-count port-output-full? port-output-index port-output-size predicate
        prefix pretty-file pretty-format pretty-initial-indent pretty-line-length pretty-maximum-lines pretty-one-line-limit
        pretty-print pretty-standard-indent print-brackets print-char-name print-extended-identifiers print-gensym print-graph
        print-length print-level print-precision print-radix print-record print-unicode print-vector-length printf
        procedure-arity-mask process profile profile-clear profile-clear-database profile-dump profile-dump-data profile-dump-html
        profile-dump-list profile-line-number-color profile-load-data profile-palette profile-query-weight
        profile-release-counters property-list put-bytevector-some put-hash-table! put-source-table put-string-some putenv putprop
        quotient r5rs r5rs-syntax r6rs:< r6rs:<= r6rs:= r6rs:> r6rs:>= r6rs:call-with-input-file r6rs:call-with-output-file
        r6rs:case r6rs:char-ci<=? r6rs:char-ci<? r6rs:char-ci=? r6rs:char-ci>=? r6rs:char-ci>? r6rs:char<=? r6rs:char<?
        r6rs:char=? r6rs:char>=? r6rs:char>? r6rs:command-line r6rs:current-error-port r6rs:current-input-port
        r6rs:current-output-port r6rs:delete-file r6rs:dynamic-wind r6rs:eval r6rs:exit r6rs:file-exists? r6rs:flush-output-port
        r6rs:fx* r6rs:fx+ r6rs:fx- r6rs:hashtable-entries r6rs:hashtable-keys r6rs:number->string r6rs:open-input-file
        r6rs:open-output-file r6rs:record-constructor r6rs:record? r6rs:standard-error-port r6rs:standard-input-port
        r6rs:standard-output-port r6rs:string->number r6rs:string-ci<=? r6rs:string-ci<? r6rs:string-ci=? r6rs:string-ci>=?
        r6rs:string-ci>? r6rs:string<=? r6rs:string<? r6rs:string=? r6rs:string>=? r6rs:string>? r6rs:syntax-rules
        r6rs:utf-16-codec r6rs:with-input-from-file r6rs:with-output-to-file random random-seed ratnum? read-token real-time rec
        record-case record-constructor-descriptor? record-equal-procedure record-hash-procedure record-reader
        record-type-equal-procedure record-type-hash-procedure record-writer register-signal-handler release-minimum-generation
        remainder remove! remove-foreign-entry remove-hash-table! remprop remq! remv! rename rename-file
        require-nongenerative-clause reset reset-cost-center! reset-handler reset-maximum-memory-bytes! reverse! revisit
        revisit-compiled-from-port run-cp0 s8-list->bytevector sc-expand scheme scheme-environment scheme-program
        scheme-report-environment scheme-script scheme-start scheme-version scheme-version-number self-evaluating-vectors
        set-binary-port-input-buffer! set-binary-port-input-index! set-binary-port-input-size! set-binary-port-output-buffer!
        set-binary-port-output-index! set-binary-port-output-size! set-box! set-car! set-cdr! set-port-bol! set-port-eof!
        set-port-input-buffer! set-port-input-index! set-port-input-size! set-port-length! set-port-name! set-port-nonblocking!
        set-port-output-buffer! set-port-output-index! set-port-output-size! set-sstats-bytes! set-sstats-cpu!
        set-sstats-gc-bytes! set-sstats-gc-count! set-sstats-gc-cpu! set-sstats-gc-real! set-sstats-real!
        set-textual-port-input-buffer! set-textual-port-input-index! set-textual-port-input-size! set-textual-port-output-buffer!
        set-textual-port-output-index! set-textual-port-output-size! set-time-nanosecond! set-time-second! set-time-type!
        set-timer set-top-level-value! set-virtual-register! sinh sleep sort sort! source-condition-form source-condition?
        source-directories source-file-descriptor source-file-descriptor-checksum source-file-descriptor-path
        source-file-descriptor? source-object-bfp source-object-column source-object-efp source-object-line source-object-sfd
        source-object? source-table-cell source-table-contains? source-table-delete! source-table-dump source-table-ref
        source-table-set! source-table-size source-table? sstats-bytes sstats-cpu sstats-difference sstats-gc-bytes
        sstats-gc-count sstats-gc-cpu sstats-gc-real sstats-print sstats-real sstats? statistics string->immutable-string
        string-copy! string-fill! string-set! string-truncate! strip-fasl-file sub1 subset-mode subst subst! substq substq!
        substring-fill! substv substv! subtract-duration subtract-duration! suppress-greeting symbol-hashtable-cell
        symbol-hashtable-contains? symbol-hashtable-delete! symbol-hashtable-ref symbol-hashtable-set! symbol-hashtable-update!
        symbol-hashtable? syntax->annotation syntax->list syntax->vector syntax-error syntax-object->datum system tanh
        textual-port-input-buffer textual-port-input-count textual-port-input-index textual-port-input-size
        textual-port-output-buffer textual-port-output-count textual-port-output-index textual-port-output-size thread-condition?
        thread? threaded? time time-difference time-difference! time-nanosecond time-second time-type time-utc->date time<=?
        time<? time=? time>=? time>? time? timer-interrupt-handler top-level-bound? top-level-mutable? top-level-program
        top-level-syntax top-level-syntax? top-level-value trace trace-case-lambda trace-define trace-define-syntax trace-do
        trace-lambda trace-let trace-output-port trace-print transcoder? transcript-cafe transcript-off transcript-on
        truncate-file truncate-port type-descriptor unbox undefined-variable-warnings unget-char unget-u8 unlock-object
        unread-char unregister-guardian untrace utf-16be-codec utf-16le-codec vector->immutable-vector vector-cas! vector-copy
        vector-set-fixnum! verify-loadability virtual-register virtual-register-count visit visit-compiled-from-port void
        waiter-prompt-and-read waiter-prompt-string waiter-write warning warningf weak-cons weak-pair? with-cost-center
        with-implicit with-input-from-string with-interrupts-disabled with-mutex with-output-to-string with-profile-tracker
        with-source-path)

(define (sort less? items) (list-sort less? items))
(define sort! sort)
(define (merge less? lefts rights) (%shared-merge lefts rights less?))
(define call/1cc call/cc)
(define (logtest one other) (not (= (bitwise-and one other) 0)))
(define (errorf who template . arguments) (error who (apply format template arguments)))
(define (fx1+ x) (fx+ x 1))
(define (fx1- x) (fx- x 1))
(define (fx+ . numbers) (%fixnum 'fx+ (apply + numbers)))
(define (fx* . numbers) (%fixnum 'fx* (apply * numbers)))
(define fx= =)
(define fx< <)
(define fx> >)
(define fx<= <=)
(define fx>= >=)
(define fxquotient quotient)
(define fxremainder remainder)
(define fxmodulo modulo)
(define fxsll fxarithmetic-shift-left)
(define fxsra fxarithmetic-shift-right)
