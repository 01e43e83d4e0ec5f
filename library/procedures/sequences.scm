;;; Racket's sequences. A position in one is a list or a node, as in a stream, and so it holds nothing
;;; of what came before it. An item is computed when a loop takes it, and `%end` as an item ends the loop.

(define %end (list 'end))

;; Its thunk gives the first position, anew for each loop.
(define %sequence-type (%make-record-type 'sequence '(start)))
(define-syntax-rule (%sequence start) (%record %sequence-type (lambda () start)))

;; The sequence, if `for` counts through it.
(define (%indexed sequence)
  (and (or (exact-nonnegative-integer? sequence) (vector? sequence) (string? sequence) (bytevector? sequence)) sequence))

(define (%more? indexed position)
  (cond ((not indexed) (not (null? position)))
        ((number? indexed) (< position indexed))
        ((vector? indexed) (< position (vector-length indexed)))
        ((string? indexed) (< position (string-length indexed)))
        (else (< position (bytevector-length indexed)))))

(define (%current indexed position)
  (cond ((pair? position) (car position))
        ((not indexed) (%demand (%record-ref position 0)))
        ((number? indexed) position)
        ((vector? indexed) (vector-ref indexed position))
        ((string? indexed) (string-ref indexed position))
        (else (bytevector-u8-ref indexed position))))

(define (%advance position)
  (cond ((pair? position) (cdr position))
        ((number? position) (+ position 1))
        (else (%stream-now (%demand (%record-ref position 1))))))

;; The first position in a sequence that is not indexed.
(define (%first-position sequence)
  (cond ((stream? sequence) (%stream-now sequence))
        ((%record? sequence %sequence-type) (%stream-now ((%record-ref sequence 0))))
        ((%if-linked %empty-table (hash? sequence) #f) (%if-linked %empty-table (in-hash sequence) #f))
        ((%if-linked %with-items (set? sequence) #f) (%if-linked %with-items (in-set sequence) #f))
        (else (%wrong-type 'for "a sequence" sequence))))

(define (%start sequence)
  (if (%indexed sequence)
      (%counting 0 1 (lambda (index) (%more? sequence index)) (lambda (index) (%current sequence index)))
      (%first-position sequence)))

(define (%counting index step more? item)
  (if (more? index) (%node (lambda () (item index)) (lambda () (%counting (+ index step) step more? item))) '()))

;; Gives the receiver the item at a position, or else calls `ended`.
(define (%step-at position receiver ended)
  (let ((item (if (null? position) %end (%current #f position))))
    (if (eq? item %end) (ended) (receiver item))))

;; The items from a position on, and then those from the position that `later` gives.
(define (%chained position later)
  (%step-at position (lambda (item) (%node (lambda () item) (lambda () (%chained (%advance position) later)))) later))

(define in-range
  (case-lambda
    ((end) (in-range 0 end 1))
    ((start end) (in-range start end 1))
    ((start end step) (%counting start step (lambda (i) (if (< step 0) (> i end) (< i end))) values))))

(define (in-inclusive-range start end [step 1])
  (%counting start step (lambda (i) (if (< step 0) (>= i end) (<= i end))) values))

(define (in-naturals [start 0])
  (%check-natural 'in-naturals start)
  (%counting start 1 number? values))

(define (in-list items) (%check-list 'in-list items) items)
(define (in-stream stream) (%check 'in-stream stream? "a stream" stream) stream)
(define (in-value x) (list x))

(define (%in-slice items size start end step)
  (let ((end (or end size)))
    (%sequence (%counting start step (lambda (i) (if (< step 0) (> i end) (< i end))) (lambda (i) (%current items i))))))

(define (in-vector items [start 0] [end #f] [step 1]) (%in-slice items (vector-length items) start end step))
(define (in-string text [start 0] [end #f] [step 1]) (%in-slice text (string-length text) start end step))

(define (in-indexed sequence)
  (%sequence (let from ((position (%start sequence)) (index 0))
               (if (null? position)
                   '()
                   (%node (lambda () (%step-at position (lambda (item) (values item index)) (lambda () %end)))
                          (lambda () (from (%advance position) (+ index 1))))))))

(define (in-cycle . sequences)
  (%sequence (let round ((rest sequences) (any? #f))
               (cond ((pair? rest)
                      (let ((position (%start (car rest))))
                        (let ((any? (or any? (not (null? position)))))
                          (%chained position (lambda () (round (cdr rest) any?))))))
                     (any? (round sequences #f))
                     (else '())))))

(define (%producing produce)
  (letrec ((position (%node produce (lambda () position)))) position))

(define in-producer
  (case-lambda
    ((produce) (%sequence (%producing produce)))
    ((produce stop . arguments)
     (%sequence (%producing (lambda ()
                              (let ((item (apply produce arguments)))
                                (if (if (procedure? stop) (apply stop (%values->list item)) (eq? item stop)) %end item))))))))

(define (in-port [read-one read] [port (current-input-port)]) (in-producer read-one eof port))
(define (in-lines [port (current-input-port)]) (in-port read-line port))

(define (in-hash table) (hash-map table values))
(define in-hash-keys hash-keys)
(define in-hash-values hash-values)
(define (sequence->list sequence) (for/list ((item sequence)) item))
