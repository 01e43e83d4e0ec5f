;;; (rnrs bytevectors), of R6RS.

(export bytevector->sint-list bytevector->u8-list bytevector->uint-list bytevector-copy bytevector-copy! bytevector-fill!
        bytevector-ieee-double-native-ref bytevector-ieee-double-native-set! bytevector-ieee-double-ref
        bytevector-ieee-double-set! bytevector-ieee-single-native-ref bytevector-ieee-single-native-set!
        bytevector-ieee-single-ref bytevector-ieee-single-set! bytevector-length bytevector-s16-native-ref
        bytevector-s16-native-set! bytevector-s16-ref bytevector-s16-set! bytevector-s32-native-ref bytevector-s32-native-set!
        bytevector-s32-ref bytevector-s32-set! bytevector-s64-native-ref bytevector-s64-native-set! bytevector-s64-ref
        bytevector-s64-set! bytevector-s8-ref bytevector-s8-set! bytevector-sint-ref bytevector-sint-set!
        bytevector-u16-native-ref bytevector-u16-native-set! bytevector-u16-ref bytevector-u16-set! bytevector-u32-native-ref
        bytevector-u32-native-set! bytevector-u32-ref bytevector-u32-set! bytevector-u64-native-ref bytevector-u64-native-set!
        bytevector-u64-ref bytevector-u64-set! bytevector-u8-ref bytevector-u8-set! bytevector-uint-ref bytevector-uint-set!
        bytevector=? bytevector? endianness make-bytevector native-endianness sint-list->bytevector string->utf16 string->utf32
        string->utf8 u8-list->bytevector uint-list->bytevector utf16->string utf32->string utf8->string)

(define (bytevector->u8-list bytes) (build-list (bytevector-length bytes) (lambda (index) (bytevector-u8-ref bytes index))))
(define (u8-list->bytevector bytes) (apply bytevector bytes))
(define (bytevector=? one other) (equal? (bytevector->u8-list one) (bytevector->u8-list other)))
(define (make-bytevector size [fill 0]) (%shared-make-bytevector size (if (<= -128 fill -1) (+ fill 256) fill)))
(define (bytevector-fill! bytes fill) (%shared-bytevector-copy! bytes 0 (make-bytevector (bytevector-length bytes) fill)))
(define (bytevector-copy! source start target at count) (%shared-bytevector-copy! target at source start (+ start count)))
