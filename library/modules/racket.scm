;;; `#lang racket`.

(export-all (racket base) (racket bool) (racket contract) (racket dict) (racket file) (racket format) (racket function)
            (racket list) (racket local) (racket match) (racket math) (racket port) (racket pretty) (racket promise)
            (racket sequence) (racket set) (racket stream) (racket string) (racket vector))

(export ->*m ->dm ->m absent abstract augment augment* augment-final augment-final* augride augride* bytes-append* bytes-join
        bytes-no-nuls? case->m class class* class->interface class-field-accessor class-field-mutator class-info class-seal
        class-unseal class/c class/derived class? command-line compound-unit compound-unit/infer contracted current-future
        define-compound-unit define-compound-unit/infer define-local-member-name define-member-name define-serializable-class
        define-serializable-class* define-signature define-signature-form define-unit define-unit-binding define-unit-from-context
        define-unit/contract define-unit/new-import-export define-unit/s define-values-for-export define-values/invoke-unit
        define-values/invoke-unit/infer define/augment define/augment-final define/augride define/overment define/override
        define/override-final define/private define/public define/public-final define/pubment dynamic-get-field dynamic-object/c
        dynamic-place dynamic-place* dynamic-send dynamic-set-field! equal<%> except exn:fail:object exn:fail:object? export
        extends externalizable<%> field field-bound? field-names file-name-from-path filename-extension find-relative-path
        for*/async for/async fsemaphore-count fsemaphore-post fsemaphore-try-wait? fsemaphore-wait fsemaphore? future future?
        futures-enabled? generate-member-key generic generic? get-field implementation? implementation?/c import include
        include-at/relative-to include-at/relative-to/reader include/reader inherit inherit-field inherit/inner inherit/super init
        init-depend init-field init-rest inner inspect instanceof/c instantiate interface interface* interface->method-names
        interface-extension? interface? invoke-unit invoke-unit/infer is-a? is-a?/c link listen-port-number? make-exn:fail:object
        make-fsemaphore make-generic make-mixin-contract make-object make-primitive-class member-name-key
        member-name-key-hash-code member-name-key=? member-name-key? method-in-interface? mixin mixin-contract new normalize-path
        object% object->vector object-contract object-info object-interface object-method-arity-includes? object-or-false=?
        object/c object=-hash-code object=? object? only open overment overment* override override* override-final override-final*
        parse-command-line path-element? path-get-extension path-has-extension? path-only place place* place-break place-channel
        place-channel-get place-channel-put place-channel-put/get place-channel? place-dead-evt place-enabled? place-kill
        place-location? place-message-allowed? place-wait place/context place? port-number? prefix printable<%> private private*
        process process* process*/ports process/ports processor-count prop:place-location provide-signature-elements public
        public* public-final public-final* pubment pubment* rename rename-inner rename-super send send* send+ send-generic
        send/apply send/keyword-apply set-field! shared shrink-path-wrt simple-form-path some-system-path->string
        string->some-system-path string-no-nuls? struct/ctc struct:exn:fail:object subclass? subclass?/c super super-instantiate
        super-make-object super-new system system* system*/exit-code system/exit-code tag tcp-abandon-port tcp-accept
        tcp-accept-evt tcp-accept-ready? tcp-accept/enable-break tcp-addresses tcp-close tcp-connect tcp-connect/enable-break
        tcp-listen tcp-listener? tcp-port? this this% touch udp-addresses udp-bind! udp-bound? udp-close udp-connect!
        udp-connected? udp-multicast-interface udp-multicast-join-group! udp-multicast-leave-group! udp-multicast-loopback?
        udp-multicast-set-interface! udp-multicast-set-loopback! udp-multicast-set-ttl! udp-multicast-ttl udp-open-socket
        udp-receive! udp-receive!* udp-receive!-evt udp-receive!/enable-break udp-receive-ready-evt udp-send udp-send*
        udp-send-evt udp-send-ready-evt udp-send-to udp-send-to* udp-send-to-evt udp-send-to/enable-break udp-send/enable-break
        udp-set-receive-buffer-size! udp-set-ttl! udp-ttl udp? unit unit-from-context unit/c unit/new-import-export unit/s unit?
        with-method would-be-future writable<%>)
