;;; Multiple values, records and error objects, which no host represents as unshift does. This file
;;; is in the common part of R5RS, racket/base and unshift's own language.

;; Any number of values but one travel as a marked list.
(define %several (list 'values))

(define (%values . items)
  (if (and (pair? items) (null? (cdr items))) (car items) (cons %several items)))

(define (%values->list v)
  (if (and (pair? v) (eq? (car v) %several)) (cdr v) (list v)))

(define (%values-ref v index count)
  (list-ref (%values->list v) index))

(define (%floor/ n d)
  (%values (floor-quotient n d) (modulo n d)))

(define (%truncate/ n d)
  (%values (quotient n d) (remainder n d)))

(define (%exact-integer-sqrt n)
  (let newton ((root n))
    (if (<= (* root root) n)
        (%values root (- n (* root root)))
        (newton (quotient (+ root (quotient n root)) 2)))))

(define (%void . ignored)
  (if #f #f))

(define %record-mark (list 'record))

(define (%make-record-type name fields . style)
  (list name fields (if (pair? style) (car style) 'opaque)))

;; A record is a marked vector. The closure keeps `equal?` out of an opaque one.
(define (%record type . fields)
  (let ((identity (and (memq (caddr type) '(opaque named table set)) (lambda () fields))))
    (apply vector %record-mark type identity fields)))

(define (%any-record? x)
  (and (vector? x) (>= (vector-length x) 3) (eq? (vector-ref x 0) %record-mark)))

(define (%record? x type)
  (and (%any-record? x) (eq? (vector-ref x 1) type)))

(define (%record-ref record index)
  (vector-ref record (+ index 3)))

(define (%record-set! record index value)
  (vector-set! record (+ index 3) value))

(define (%record-fields record)
  (cdddr (vector->list record)))

(define (%record->list x)
  (and (%any-record? x)
       (not (%error-object? x))
       (cons (not (vector-ref x 2)) (cons (vector-ref x 1) (%record-fields x)))))

(define (%vector? x)
  (and (vector? x) (not (%any-record? x))))

(define %error-type (%make-record-type 'error '(kind message irritants)))

(define (%make-error kind message irritants)
  (%record %error-type kind message irritants))

(define (%error-object? x)
  (%record? x %error-type))

(define (%error-kind x)
  (and (%error-object? x) (%record-ref x 0)))

(define (%error-object-message x)
  (%record-ref x 1))

(define (%error-object-irritants x)
  (%record-ref x 2))

(define (%file-error? x)
  (eq? (%error-kind x) 'file))

(define (%read-error? x)
  (eq? (%error-kind x) 'read))

;; A host's literals may be immutable.
(define (%mutable x)
  (cond ((pair? x) (cons (%mutable (car x)) (%mutable (cdr x))))
        ((vector? x) (list->vector (map %mutable (vector->list x))))
        ((string? x) (string-copy x))
        (else x)))

;; Fills in a pair or a vector that parts of `contents` point to.
(define (%tie! shell contents)
  (if (pair? shell)
      (begin (set-car! shell (car contents)) (set-cdr! shell (cdr contents)))
      (vector-copy! shell 0 contents))
  shell)
