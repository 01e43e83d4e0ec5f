;;; `#lang mzscheme`.

(export-all (racket base) (racket string))

(export datum->syntax-object delay do-raise-syntax-error expand-path fluid-let force hash-table-copy hash-table-count
        hash-table-for-each hash-table-get hash-table-iterate-first hash-table-iterate-key hash-table-iterate-next
        hash-table-iterate-value hash-table-map hash-table-put! hash-table-remove! hash-table? interned-char?
        keyword->immutable-string let-struct list-immutable list-pair? listen-port-number? make-hash-table
        make-immutable-hash-table make-namespace module-identifier=? module-label-identifier=? module-template-identifier=?
        module-transformer-identifier=? namespace-transformer-require port-number? promise? prop:method-arity-error
        provide-for-label provide-for-syntax require-for-label require-for-syntax require-for-template symbol->immutable-string
        syntax-object->datum syntax-srcloc tcp-abandon-port tcp-accept tcp-accept-evt tcp-accept-ready? tcp-accept/enable-break
        tcp-addresses tcp-close tcp-connect tcp-connect/enable-break tcp-listen tcp-listener? tcp-port? transcript-off
        transcript-on true-object? udp-addresses udp-bind! udp-bound? udp-close udp-connect! udp-connected?
        udp-multicast-interface udp-multicast-join-group! udp-multicast-leave-group! udp-multicast-loopback?
        udp-multicast-set-interface! udp-multicast-set-loopback! udp-multicast-set-ttl! udp-multicast-ttl udp-open-socket
        udp-receive! udp-receive!* udp-receive!-evt udp-receive!/enable-break udp-receive-ready-evt udp-send udp-send*
        udp-send-evt udp-send-ready-evt udp-send-to udp-send-to* udp-send-to-evt udp-send-to/enable-break udp-send/enable-break
        udp-set-receive-buffer-size! udp-set-ttl! udp-ttl udp?)

;; A table compares by `eq?`, unless it is given 'equal.
(define (make-hash-table . flags) (if (memq 'equal flags) (make-hash) (make-hasheq)))
(define hash-table-get hash-ref)
(define hash-table-put! hash-set!)
(define hash-table-remove! hash-remove!)
