;; What the top level of Chez Scheme or of Racket binds, and Guile's syntax. There, a mention of such a name
;; before its definition means the host's. A word that ends in `-`, `:` or `/` stands for all that begin so.
(define predefined
  '($primitive $system &assertion &condition &continuation &error &format &i/ &implementation-restriction &irritants
    &lexical &message &no- &non-continuable &serious &source &syntax &undefined &violation &warning &who * + - / <
    <= = => > >= _ abort abort- abs absolute-path? acos acosh add-duration add-duration! add-prefix add-to-load-path
    add1 alarm-evt alias all- always-evt and andmap angle annotation- annotation? append append! apply apropos
    apropos-list arithmetic-shift arity- ash asin asinh assert assert-unreachable assertion- assf assoc assp assq
    assv assw atan atanh atom? banner base-exception-handler begin begin-for-syntax begin0 bignum? binary- bitwise-
    block- boolean=? boolean? bound-identifier=? box box-cas! box-immutable box? break break- buffer- build-list
    build-path build-path/convention-type build-string build-vector bwp-object? byte- byte? bytes bytes- bytes<?
    bytes=? bytes>? bytes? bytevector bytevector- bytevector=? bytevector? caaaar caaadr caaar caadar caaddr caadr
    caar cadaar cadadr cadar caddar cadddr caddr cadr call-in-continuation call-in-nested-thread
    call-with-break-parameterization call-with-bytevector-output-port call-with-composable-continuation
    call-with-continuation-barrier call-with-continuation-prompt call-with-current-continuation
    call-with-default-reading-parameterization call-with-escape-continuation call-with-exception-handler
    call-with-immediate-continuation-mark call-with-input-file call-with-input-file* call-with-output-file
    call-with-output-file* call-with-parameterization call-with-port call-with-semaphore
    call-with-semaphore/enable-break call-with-string-output-port call-with-values call/1cc call/cc call/ec car case
    case- cd cdaaar cdaadr cdaar cdadar cdaddr cdadr cdar cddaar cddadr cddar cdddar cddddr cdddr cddr cdr ceiling
    cfl* cfl+ cfl- cfl/ cfl= cflonum? channel- channel? chaperone- chaperone? char- char->integer char-alphabetic?
    char-blank? char-ci<=? char-ci<? char-ci=? char-ci>=? char-ci>? char-downcase char-extended-pictographic?
    char-foldcase char-general-category char-grapheme-break-property char-grapheme-step char-graphic?
    char-iso-control? char-lower-case? char-name char-numeric? char-punctuation? char-ready? char-symbolic?
    char-title-case? char-titlecase char-upcase char-upper-case? char-utf-8-length char-whitespace? char<=? char<?
    char=? char>=? char>? char? check-duplicate-identifier checked-procedure-check-and-extract chmod choice-evt
    cleanse-path clear- close- collect collect- collection- collections combine- command- commonization-level
    compile compile- compiled- complete-path? complex? compose compose1 compress- compute- concatenate-object-files
    cond condition condition- condition? conjugate cons cons* console- constructor continuation- continuation? copy-
    cos cosh cost- cp0- cpu-time create-exception-state critical-section csv7: current- custodian- custodian?
    custom- date date* date*- date*? date- date? datum datum- debug debug- decode-float default- define define*
    define-condition-type define-enumeration define-for-syntax define-ftype define-logger define-macro
    define-namespace-anchor define-property define-public define-record define-record-type define-sequence-syntax
    define-splicing-for-clause-syntax define-struct define-struct/derived define-structure define-syntax
    define-syntax-rule define-syntaxes define-top-level-syntax define-top-level-value define-values
    define-values-for-syntax defmacro delay delete- denominator directory- disable-interrupts display
    display-condition display-statistics display-string displayln div div-and-mod div0 div0-and-mod0 do
    double-flonum? drop-prefix dump-memory-stats dynamic- else enable- endianness engine- enum- enumerate
    environment environment- environment? eof eof- eol-style ephemeron- ephemeron? eprintf eq- eq? equal- equal?
    equal?/recur eqv-hash-code eqv? error error- error? errorf eval eval-jit-enabled eval-syntax
    eval-syntax-expanders-when eval-when even? evt? exact exact->inexact exact-integer-sqrt exact-integer?
    exact-nonnegative-integer? exact-positive-integer? exact? except except- exclusive-cond executable-yield-handler
    exists exit exit-handler exn exn- exn: exn? exp expand expand- expand/ explode-path export expression-editor
    expt expt-mod extend-syntax false-if-exception fasl- fields file file- filesystem- filter find
    find-compiled-file-roots find-executable-path find-library-collection-links find-library-collection-paths
    find-system-path findf finite? fixnum- fixnum? fl* fl+ fl- fl/ fl< fl<= fl<=? fl<? fl= fl=? fl> fl>= fl>=? fl>?
    flabs flacos flasin flatan flceiling flcos fldenominator fldiv fldiv-and-mod fldiv0 fldiv0-and-mod0 fleven?
    flexp flexpt flfinite? flfloor flinfinite? flinteger? fllog fllp flmax flmin flmod flmod0 flnan? flnegative?
    flnonnegative? flnonpositive? flnumerator floating-point-bytes->real flodd? flonum->fixnum flonum? floor
    flpositive? flround flsin flsqrt fltan fltruncate fluid- flush- flzero? fold- foldl foldr for for* for*/ for-all
    for-each for-label for-meta for-space for-syntax for-template for/and for/first for/fold for/fold/derived
    for/foldr for/foldr/derived for/hash for/hashalw for/hasheq for/hasheqv for/last for/list for/lists for/or
    for/product for/sum for/vector force foreign- fork-thread format format-condition? fprintf free- fresh-line
    ftype- fx* fx*/carry fx+ fx+/carry fx- fx/ fx1+ fx1- fx< fx<= fx<=? fx<? fx= fx=? fx> fx>= fx>=? fx>? fxabs
    fxand fxarithmetic- fxbit- fxcopy- fxdiv fxdiv-and-mod fxdiv0 fxdiv0-and-mod0 fxeven? fxfirst-bit-set fxif fxior
    fxlength fxlogand fxlogbit0 fxlogbit1 fxlogbit? fxlogior fxlognot fxlogor fxlogtest fxlogxor fxmax fxmin fxmod
    fxmod0 fxmodulo fxnegative? fxnonnegative? fxnonpositive? fxnot fxodd? fxpositive? fxquotient fxremainder
    fxreverse-bit-field fxrotate-bit-field fxsll fxsra fxsrl fxvector fxvector- fxvector? fxxor fxzero? gcd gen:
    generate- gensym gensym- gensym? get-bytevector-all get-bytevector-n get-bytevector-n! get-bytevector-some
    get-bytevector-some! get-char get-datum get-datum/annotations get-hash-table get-line get-mode get-output-bytes
    get-output-string get-process-id get-source-table! get-string-all get-string-n get-string-n! get-string-some
    get-string-some! get-thread-id get-u8 getenv getprop global-port-print-handler greatest-fixnum guard guard-evt
    guardian? handle- hash hash->list hash-clear hash-clear! hash-copy hash-copy-clear hash-count hash-empty?
    hash-ephemeron? hash-eq? hash-equal-always? hash-equal? hash-eqv? hash-for-each hash-has-key? hash-iterate-first
    hash-iterate-key hash-iterate-key+value hash-iterate-next hash-iterate-pair hash-iterate-value hash-keys
    hash-keys-subset? hash-map hash-map/copy hash-placeholder? hash-ref hash-ref! hash-ref-key hash-remove
    hash-remove! hash-set hash-set! hash-set* hash-set*! hash-strong? hash-table-for-each hash-table-map hash-table?
    hash-update hash-update! hash-values hash-weak? hash? hashalw hasheq hasheqv hashtable- hashtable?
    heap-reserve-ratio i/ iconv-codec identifier- identifier? ieee ieee-environment if imag-part immutable
    immutable- immutable? impersonate- impersonator- impersonator? implementation-restriction-violation?
    implicit-exports import import- in-bytes in-bytes-lines in-cycle in-directory in-ephemeron-hash
    in-ephemeron-hash-keys in-ephemeron-hash-pairs in-ephemeron-hash-values in-hash in-hash-keys in-hash-pairs
    in-hash-values in-immutable-hash in-immutable-hash-keys in-immutable-hash-pairs in-immutable-hash-values
    in-inclusive-range in-indexed in-input-port-bytes in-input-port-chars in-lines in-list in-mlist in-mutable-hash
    in-mutable-hash-keys in-mutable-hash-pairs in-mutable-hash-values in-naturals in-parallel in-port in-producer
    in-range in-sequences in-string in-value in-values*-sequence in-values-sequence in-vector in-weak-hash
    in-weak-hash-keys in-weak-hash-pairs in-weak-hash-values include indirect-export inexact inexact- inexact?
    infinite? initial-bytes-allocated input-port-ready? input-port? inspect inspect/object inspector-superior?
    inspector? integer->char integer->integer-bytes integer-bytes->integer integer-length integer-sqrt
    integer-sqrt/remainder integer-valued? integer? interaction-environment interactive? internal- interpret
    invoke-library iota irritants-condition? isqrt keyboard-interrupt-handler keyword- keyword<? keyword?
    kill-thread lambda lambda* last-pair latin-1-codec lcm least-fixnum length let let* let*-values let-syntax
    let-syntaxes let-values let/cc let/ec letrec letrec* letrec- lexical-violation? lib liberal-define-context?
    library library- link-exists? list list* list->bytes list->fxvector list->string list->vector list-copy
    list-head list-ref list-sort list-tail list? literal-identifier=? load load- load/ local- locale-string-encoding
    locate- lock-object locked-object? log log- logand logbit0 logbit1 logbit? logger-name logger? logior lognot
    logor logtest logxor lookahead- machine-type magnitude magnitude-squared make-annotation make-arity-at-least
    make-assertion-violation make-base-empty-namespace make-base-namespace make-boot-file make-boot-header
    make-bytes make-bytevector make-channel make-compile-time-value make-condition make-continuation-condition
    make-continuation-mark-key make-continuation-prompt-tag make-cost-center make-custodian make-custodian-box
    make-custom-binary-input-port make-custom-binary-input/output-port make-custom-binary-output-port
    make-custom-textual-input-port make-custom-textual-input/output-port make-custom-textual-output-port make-date
    make-date* make-derived-parameter make-directory make-do-sequence make-empty-namespace make-engine
    make-enumeration make-environment-variables make-ephemeron make-ephemeron-eq-hashtable
    make-ephemeron-eqv-hashtable make-ephemeron-hash make-ephemeron-hashalw make-ephemeron-hasheq
    make-ephemeron-hasheqv make-eq-hashtable make-eqv-hashtable make-error make-exn make-exn:break
    make-exn:break:hang-up make-exn:break:terminate make-exn:fail make-exn:fail:contract
    make-exn:fail:contract:arity make-exn:fail:contract:continuation make-exn:fail:contract:divide-by-zero
    make-exn:fail:contract:non-fixnum-result make-exn:fail:contract:variable make-exn:fail:filesystem
    make-exn:fail:filesystem:errno make-exn:fail:filesystem:exists make-exn:fail:filesystem:missing-module
    make-exn:fail:filesystem:version make-exn:fail:network make-exn:fail:network:errno make-exn:fail:out-of-memory
    make-exn:fail:read make-exn:fail:read:eof make-exn:fail:read:non-char make-exn:fail:syntax
    make-exn:fail:syntax:missing-module make-exn:fail:syntax:unbound make-exn:fail:unsupported make-exn:fail:user
    make-file-or-directory-link make-format-condition make-ftype-pointer make-fxvector make-guardian make-hash
    make-hash-placeholder make-hash-table make-hashalw make-hashalw-placeholder make-hasheq make-hasheq-placeholder
    make-hasheqv make-hasheqv-placeholder make-hashtable make-i/o-decoding-error make-i/o-encoding-error
    make-i/o-error make-i/o-file-already-exists-error make-i/o-file-does-not-exist-error
    make-i/o-file-is-read-only-error make-i/o-file-protection-error make-i/o-filename-error
    make-i/o-invalid-position-error make-i/o-port-error make-i/o-read-error make-i/o-write-error make-immutable-hash
    make-immutable-hashalw make-immutable-hasheq make-immutable-hasheqv make-impersonator-property
    make-implementation-restriction-violation make-input-port make-input/output-port make-inspector
    make-interned-syntax-introducer make-irritants-condition make-keyword-procedure make-known-char-range-list
    make-lexical-violation make-list make-log-receiver make-logger make-message-condition make-mutex
    make-no-infinities-violation make-no-nans-violation make-non-continuable-violation make-object-finder
    make-output-port make-parameter make-phantom-bytes make-pipe make-placeholder make-plumber make-polar
    make-portal-syntax make-prefab-struct make-pseudo-random-generator make-reader-graph make-readtable
    make-record-constructor-descriptor make-record-type make-record-type-descriptor make-rectangular
    make-rename-transformer make-resolved-module-path make-security-guard make-semaphore make-serious-condition
    make-set!-transformer make-shared-bytes make-sibling-inspector make-source-condition make-source-file-descriptor
    make-source-object make-source-table make-special-comment make-srcloc make-sstats make-string
    make-struct-field-accessor make-struct-field-mutator make-struct-type make-struct-type-property
    make-syntax-delta-introducer make-syntax-introducer make-syntax-violation make-thread-cell make-thread-group
    make-thread-parameter make-time make-transcoder make-undefined-violation make-variable-transformer make-vector
    make-violation make-warning make-weak-box make-weak-eq-hashtable make-weak-eqv-hashtable make-weak-hash
    make-weak-hashalw make-weak-hasheq make-weak-hasheqv make-who-condition make-will-executor map mark-port-closed!
    max maximum-memory-bytes maybe- mcar mcdr mcons member memf memory- memp memq memv memw merge merge!
    message-condition? meta meta-cond min mkdir mod mod0 module module* module+ module- modulo most- mpair? mutable
    mutable- mutex- mutex? nack-guard-evt namespace- namespace? nan? native- negative? never-evt new-cafe newline
    no- non-continuable-violation? nongenerative nonnegative? nonpositive? normal-case-path not null
    null-environment null? number->string number? numerator object- oblist odd? only only- opaque
    open-bytevector-input-port open-bytevector-output-port open-fd-input-port open-fd-input/output-port
    open-fd-output-port open-file-input-port open-file-input/output-port open-file-output-port open-input-bytes
    open-input-file open-input-output-file open-input-string open-output-bytes open-output-file open-output-string
    open-process-ports open-source-file open-string-input-port open-string-output-port optimize-level or ormap
    output-port-buffer-mode output-port? pair? parameter-procedure=? parameter? parameterization? parameterize
    parameterize* parameterize-break parent parent-rtd pariah partition path->bytes path->complete-path
    path->directory-path path->string path-absolute? path-add-extension path-add-suffix path-convention-type
    path-element->bytes path-element->string path-extension path-first path-for-some-system? path-last
    path-list-string->path-list path-parent path-replace-extension path-replace-suffix path-rest path-root
    path-string? path<? path? peek- petite? phantom-bytes? pipe-content-length placeholder- placeholder? planet
    plumber- plumber? poll-guard-evt port- port? portal- positive? predicate prefab- prefix prefix- pregexp pregexp?
    pretty- primitive- primitive? print print-as-expression print-boolean-long-form print-box print-brackets
    print-char-name print-extended-identifiers print-gensym print-graph print-hash-table print-length print-level
    print-mpair-curly-braces print-pair-curly-braces print-precision print-radix print-reader-abbreviations
    print-record print-struct print-syntax-width print-unicode print-unreadable print-value-columns
    print-vector-length printf println procedure->method procedure-arity procedure-arity-includes?
    procedure-arity-mask procedure-arity? procedure-closure-contents-eq? procedure-extract-target
    procedure-impersonator*? procedure-keywords procedure-realm procedure-reduce-arity procedure-reduce-arity-mask
    procedure-reduce-keyword-arity procedure-reduce-keyword-arity-mask procedure-rename procedure-result-arity
    procedure-specialize procedure-struct-type? procedure? process profile profile- progress-evt? prop:
    property-list protect-out protocol provide pseudo- put- putenv putprop quasiquote quasisyntax quasisyntax/loc
    quote quote- quotient quotient/remainder r5rs r5rs-syntax r6rs: raise raise- random random-seed rational-valued?
    rational? rationalize ratnum? read read-accept-bar-quote read-accept-box read-accept-compiled read-accept-dot
    read-accept-graph read-accept-infix-dot read-accept-lang read-accept-quasiquote read-accept-reader read-byte
    read-byte-or-special read-bytes read-bytes! read-bytes-avail! read-bytes-avail!* read-bytes-avail!/enable-break
    read-bytes-line read-case-sensitive read-cdot read-char read-char-or-special read-curly-brace-as-paren
    read-curly-brace-with-tag read-decimal-as-inexact read-eval-print-loop read-installation-configuration-table
    read-language read-line read-on-demand-source read-single-flonum read-square-bracket-as-paren
    read-square-bracket-with-tag read-string read-string! read-syntax read-syntax-accept-graph read-syntax/recursive
    read-token read/recursive readtable-mapping readtable? real- real? rec record- record? regexp regexp- regexp?
    register-signal-handler relative- release-minimum-generation remainder remove remove! remove*
    remove-foreign-entry remove-hash-table! remp remprop remq remq! remq* remv remv! remv* remw remw* rename rename-
    replace-evt require require-nongenerative-clause reroot-path reset reset- resolve-path resolved- reverse
    reverse! revisit revisit-compiled-from-port round run-cp0 s8-list->bytevector sc-expand scheme scheme- sealed
    seconds->date security-guard? self-evaluating-vectors semaphore- semaphore? sequence->stream sequence-generate
    sequence-generate* sequence? serious-condition? set! set!- set-binary-port-input-buffer!
    set-binary-port-input-index! set-binary-port-input-size! set-binary-port-output-buffer!
    set-binary-port-output-index! set-binary-port-output-size! set-box! set-box*! set-car! set-cdr! set-mcar!
    set-mcdr! set-phantom-bytes! set-port-bol! set-port-eof! set-port-input-buffer! set-port-input-index!
    set-port-input-size! set-port-length! set-port-name! set-port-next-location! set-port-nonblocking!
    set-port-output-buffer! set-port-output-index! set-port-output-size! set-port-position! set-sstats-bytes!
    set-sstats-cpu! set-sstats-gc-bytes! set-sstats-gc-count! set-sstats-gc-cpu! set-sstats-gc-real!
    set-sstats-real! set-textual-port-input-buffer! set-textual-port-input-index! set-textual-port-input-size!
    set-textual-port-output-buffer! set-textual-port-output-index! set-textual-port-output-size!
    set-time-nanosecond! set-time-second! set-time-type! set-timer set-top-level-value! set-virtual-register!
    sha1-bytes sha224-bytes sha256-bytes shared-bytes shell-execute shift simple-conditions simplify-path sin
    single- sinh sint-list->bytevector sleep sort sort! source- special- split-path sqrt srcloc srcloc- srcloc?
    sstats- sstats? standard- start-stack statistics stencil- stop- string string->bytes/latin-1
    string->bytes/locale string->bytes/utf-8 string->bytevector string->immutable-string string->keyword
    string->list string->number string->path string->path-element string->symbol string->uninterned-symbol
    string->unreadable-symbol string->utf16 string->utf32 string->utf8 string-append string-append-immutable
    string-ci-hash string-ci<=? string-ci<? string-ci=? string-ci>=? string-ci>? string-copy string-copy!
    string-downcase string-environment-variable-name? string-fill! string-foldcase string-for-each
    string-grapheme-count string-grapheme-span string-hash string-length string-locale-ci<? string-locale-ci=?
    string-locale-ci>? string-locale-downcase string-locale-upcase string-locale<? string-locale=? string-locale>?
    string-normalize-nfc string-normalize-nfd string-normalize-nfkc string-normalize-nfkd string-port? string-ref
    string-set! string-titlecase string-truncate! string-upcase string-utf-8-length string<=? string<? string=?
    string>=? string>? string? strip-fasl-file struct struct- struct/derived struct: struct? sub1 subbytes submod
    subprocess subprocess- subprocess? subset-mode subst subst! substq substq! substring substring-fill! substv
    substv! subtract- suppress-greeting symbol->string symbol-hash symbol-hashtable-cell symbol-hashtable-contains?
    symbol-hashtable-delete! symbol-hashtable-ref symbol-hashtable-set! symbol-hashtable-update! symbol-hashtable?
    symbol-interned? symbol-unreadable? symbol<? symbol=? symbol? sync sync/ syntax syntax- syntax/loc syntax?
    system system- tan tanh terminal-port? textual- thread thread- thread/suspend-to-kill thread? threaded? time
    time- time<=? time<? time=? time>=? time>? time? timer-interrupt-handler top- trace trace- transcoded-port
    transcoder- transcoder? transcript- truncate truncate- type-descriptor u8-list->bytevector uint-list->bytevector
    unbox unbox* uncaught-exception-handler undefined- unget- unless unlock-object unquote unquote-splicing
    unquoted- unread-char unregister-guardian unsyntax unsyntax-splicing untrace use- utf- utf16->string
    utf32->string utf8->string values variable- vector vector*- vector->immutable-vector vector->list
    vector->pseudo-random-generator vector->pseudo-random-generator! vector->values vector-cas! vector-copy
    vector-copy! vector-fill! vector-for-each vector-immutable vector-length vector-map vector-ref vector-set!
    vector-set-fixnum! vector-set-performance-stats! vector-sort vector-sort! vector? verify-loadability version
    violation? virtual- visit visit-compiled-from-port void void? waiter- warning warning? warningf weak- when while
    who-condition? will- with-continuation-mark with-cost-center with-exception-handler with-fluids with-handlers
    with-handlers* with-implicit with-input-from-file with-input-from-string with-interrupts-disabled with-mutex
    with-output-to-file with-output-to-string with-profile-tracker with-source-path with-syntax wrap-evt write
    write-byte write-bytes write-bytes-avail write-bytes-avail* write-bytes-avail-evt write-bytes-avail/enable-break
    write-char write-special write-special-avail* write-special-evt write-string writeln zero? ~? ~@))
