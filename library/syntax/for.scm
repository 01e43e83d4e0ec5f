;;; Racket's loops. Each is a fold that assigns nothing, so a continuation can re-enter it.

;; (%for ((state ...) stop?) cursors clauses body) makes a cursor of each clause up to a #:when, and
;; steps those together; the other clauses go inside that loop. The body gives the next states.
;; A cursor is (name settings position start more? item next).
(define-syntax %for
  (syntax-rules (in-range in-naturals in-list in-vector)
    ((_ fold () () body) body)
    ((_ fold () (#:when test clause ...) body) (%for-when fold test (clause ...) body))
    ((_ fold () (#:unless test clause ...) body) (%for-when fold (not test) (clause ...) body))
    ((_ fold () (#:do (form ...) clause ...) body) (let () form ... (%for fold () (clause ...) body)))
    ((_ ((broken? state ...) stop?) () (#:break test clause ...) body)
     (if test (%values #t state ...) (%for ((broken? state ...) stop?) () (clause ...) body)))
    ((_ fold group ((x (in-range end)) clause ...) body) (%for fold group ((x (in-range 0 end)) clause ...) body))
    ((_ fold (cursor ...) ((x (in-range start end)) clause ...) body)
     (%for fold (cursor ... (x ((from start) (to end)) i from (< i to) i (+ i 1))) (clause ...) body))
    ((_ fold (cursor ...) ((x (in-range start end step)) clause ...) body)
     (%for fold
           (cursor ... (x ((from start) (to end) (by step)) i from (if (< by 0) (> i to) (< i to)) i (+ i by)))
           (clause ...)
           body))
    ((_ fold group ((x (in-naturals)) clause ...) body) (%for fold group ((x (in-naturals 0)) clause ...) body))
    ((_ fold (cursor ...) ((x (in-naturals start)) clause ...) body)
     (%for fold (cursor ... (x ((from start)) i from #t i (+ i 1))) (clause ...) body))
    ((_ fold (cursor ...) ((x (in-list items)) clause ...) body)
     (%for fold (cursor ... (x ((all items)) rest all (not (null? rest)) (car rest) (cdr rest))) (clause ...) body))
    ((_ fold (cursor ...) ((x (in-vector items)) clause ...) body)
     (%for fold
           (cursor ... (x ((all items)) i 0 (< i (vector-length all)) (vector-ref all i) (+ i 1)))
           (clause ...)
           body))
    ((_ fold (cursor ...) ((x sequence) clause ...) body)
     (%for fold
           (cursor ... (x ((all sequence)) at (%start all) (%more? all at) (%current all at) (%advance at)))
           (clause ...)
           body))
    ((_ fold () (#:final . clauses) body) (syntax-error "`#:final` is unsupported: use `#:break`"))
    ((_ fold () (clause . clauses) body) (syntax-error "malformed `for`: expected [name sequence], but found" clause))
    ((_ ((state ...) stop?) ((x (setting ...) position start more? item next) ...) clauses body)
     (let (setting ... ...)
       (let loop ((state state) ... (position start) ...)
         (if (and more? ...)
             (%receive (state ...) (%for-bind ((x item) ...) (%for ((state ...) stop?) () clauses body))
               (%unless-stopped stop? (loop state ... next ...) (%values state ...)))
             (%values state ...)))))))

(define-syntax-rule (%for-when ((state ...) stop?) test clauses body)
  (if test (%for ((state ...) stop?) () clauses body) (%values state ...)))

;; `values` and `receive`, except that no state or a single one needs no packing.
(define-syntax %values
  (syntax-rules ()
    ((_) (%void))
    ((_ x) x)
    ((_ x ...) (values x ...))))

(define-syntax %receive
  (syntax-rules ()
    ((_ () producer body) (begin producer body))
    ((_ (x) producer body) (let ((x producer)) body))
    ((_ (x ...) producer body) (receive (x ...) producer body))))

(define-syntax %unless-stopped
  (syntax-rules ()
    ((_ #f going stopped) going)
    ((_ stop? going stopped) (if stop? stopped going))))

(define-syntax %for-bind
  (syntax-rules ()
    ((_ () body) body)
    ((_ (((x ...) item) binding ...) body) (receive (x ...) item (%for-bind (binding ...) body)))
    ((_ ((x item) binding ...) body) (let ((x item)) (%for-bind (binding ...) body)))))

;; The clauses of a starred form, each nested in the one before.
(define-syntax %nested
  (syntax-rules ()
    ((_ (form ...) (done ...) () body ...) (form ... (done ...) body ...))
    ((_ form (done ...) ((x sequence) clause ...) body ...)
     (%nested form (done ... (x sequence) #:when #t) (clause ...) body ...))
    ((_ form (done ...) (option test clause ...) body ...)
     (%nested form (done ... option test) (clause ...) body ...))))

;; (%fold ((state start) ...) stop? (step ...) clauses body ...), in which (step ... value) gives the
;; next states from the value of the body.
(define-syntax-rule (%fold states stop? step (clause ...) body1 body ...)
  (%fold-body (states stop? step) (clause ...) (begin) body1 body ...))

;; A #:break in the body is one more clause.
(define-syntax %fold-body
  (syntax-rules ()
    ((_ (states stop? (step ...)) clauses forms)
     (%fold-clauses clauses states stop? clauses (step ... (let () forms))))
    ((_ fold (clause ...) forms #:break test body ...)
     (%fold-body fold (clause ... #:do (forms) #:break test) (begin) body ...))
    ((_ fold clauses forms first body ...) (%fold-body fold clauses (begin forms first) body ...))))

;; A loop with a #:break has one more state, which comes first.
(define-syntax %fold-clauses
  (syntax-rules ()
    ((_ () ((state start) ...) stop? clauses body)
     (let ((state start) ...) (%for ((state ...) stop?) () clauses body)))
    ((_ (#:break . others) ((state start) ...) stop? clauses body)
     (%receive (broken? state ...)
               (%fold-clauses () ((broken? #f) (state start) ...) (or broken? stop?) clauses
                              (%receive (state ...) body (%values #f state ...)))
       (%values state ...)))
    ((_ (other . others) . loop) (%fold-clauses others . loop))))

;;; Any other sequence. A position in it is an index, or the rest of a list or stream.

(define (%start sequence)
  (cond ((or (exact-nonnegative-integer? sequence) (vector? sequence) (string? sequence)) 0)
        ((stream? sequence) sequence)
        ((bytevector? sequence) 0)
        ((hash? sequence) (in-hash sequence))
        (else (%wrong-type 'for "a sequence" sequence))))

(define (%more? sequence position)
  (cond ((not (number? position)) (not (null? position)))
        ((number? sequence) (< position sequence))
        ((vector? sequence) (< position (vector-length sequence)))
        ((string? sequence) (< position (string-length sequence)))
        (else (< position (bytevector-length sequence)))))

(define (%current sequence position)
  (cond ((pair? position) (car position))
        ((number? sequence) position)
        ((vector? sequence) (vector-ref sequence position))
        ((string? sequence) (string-ref sequence position))
        ((bytevector? sequence) (bytevector-u8-ref sequence position))
        (else (stream-first position))))

(define (%advance position)
  (cond ((pair? position) (cdr position))
        ((number? position) (+ position 1))
        (else (stream-rest position))))

;; As values, sequences are lists and streams.
(define in-range range)
(define (in-naturals [start 0]) (stream-cons start (in-naturals (+ start 1))))
(define (in-list items) items)
(define (in-stream stream) stream)
(define in-vector vector->list)
(define in-string string->list)
(define (in-value x) (list x))
(define (in-indexed sequence) (for/list ((item sequence) (index (in-naturals))) (values item index)))
(define (sequence->list sequence) (for/list ((item sequence)) item))

(define (in-cycle sequence)
  (let ((items (sequence->list sequence)))
    (if (null? items) '() (let again () (%stream-append items again)))))

(define (in-producer produce . stop)
  (let next ((item (produce)))
    (if (and (pair? stop) (if (procedure? (car stop)) ((car stop) item) (eq? item (car stop))))
        '()
        (stream-cons item (next (produce))))))

(define (in-hash table) (hash-map table values))
(define in-hash-keys hash-keys)
(define in-hash-values hash-values)

;;; The loops.

(define-syntax-rule (for (clause ...) body1 body ...)
  (%fold () #f (%void) (clause ...) body1 body ...))

(define-syntax for/fold
  (syntax-rules ()
    ((_ ((x start) ... #:result result) clauses body1 body ...)
     (%receive (x ...) (for/fold ((x start) ...) clauses body1 body ...) result))
    ((_ ((x start) ...) (clause ...) body1 body ...)
     (%fold ((x start) ...) #f (begin) (clause ...) body1 body ...))))

(define-syntax-rule (%push-onto items item) (cons item items))
(define-syntax-rule (%store-in table entry) (receive (key value) entry (hash-set table key value)))

(define-syntax-rule (for/list (clause ...) body1 body ...)
  (reverse (%fold ((items '())) #f (%push-onto items) (clause ...) body1 body ...)))

(define-syntax-rule (for/lists (name ...) (clause ...) body1 body ...)
  (%for-lists (name ...) () (clause ...) (let () body1 body ...)))

;; Pairs each list with a variable of its own for the next item.
(define-syntax %for-lists
  (syntax-rules ()
    ((_ () ((name item) ...) clauses body)
     (for/fold ((name '()) ... #:result (values (reverse name) ...)) clauses
       (%receive (item ...) body (%values (cons item name) ...))))
    ((_ (name . names) (paired ...) . loop) (%for-lists names (paired ... (name item)) . loop))))

(define-syntax for/vector
  (syntax-rules ()
    ((_ (clause ...) body1 body ...) (list->vector (for/list (clause ...) body1 body ...)))
    ((_ #:length size (clause ...) body1 body ...) (for/vector #:length size #:fill 0 (clause ...) body1 body ...))
    ((_ #:length size #:fill fill (clause ...) body1 body ...)
     (let* ((end size) (items (make-vector end fill)))
       (if (> end 0) (%fold ((index 0)) (= index end) (%store-at items index) (clause ...) body1 body ...))
       items))))

(define-syntax-rule (%store-at items index item) (begin (vector-set! items index item) (+ index 1)))

(define-syntax-rule (for/sum (clause ...) body1 body ...)
  (%fold ((sum 0)) #f (+ sum) (clause ...) body1 body ...))

(define-syntax-rule (for/product (clause ...) body1 body ...)
  (%fold ((product 1)) #f (* product) (clause ...) body1 body ...))

(define-syntax-rule (for/hash (clause ...) body1 body ...)
  (%fold ((table (hash))) #f (%store-in table) (clause ...) body1 body ...))

(define-syntax-rule (for/hasheq (clause ...) body1 body ...)
  (%fold ((table (hasheq))) #f (%store-in table) (clause ...) body1 body ...))

(define-syntax-rule (for/last (clause ...) body1 body ...)
  (%fold ((last #f)) #f (begin) (clause ...) body1 body ...))

(define-syntax-rule (for/and (clause ...) body1 body ...)
  (%fold ((all #t)) (not all) (begin) (clause ...) body1 body ...))

(define-syntax-rule (for/or (clause ...) body1 body ...)
  (%fold ((found #f)) found (begin) (clause ...) body1 body ...))

(define-syntax-rule (for/first (clause ...) body1 body ...)
  (let ((found (%fold ((found #f)) found (list) (clause ...) body1 body ...)))
    (and found (car found))))

(define-syntax-rule (for* (clause ...) body1 body ...) (%nested (for) () (clause ...) body1 body ...))
(define-syntax-rule (for*/list (clause ...) body1 body ...) (%nested (for/list) () (clause ...) body1 body ...))
(define-syntax-rule (for*/sum (clause ...) body1 body ...) (%nested (for/sum) () (clause ...) body1 body ...))
(define-syntax-rule (for*/product (clause ...) body1 body ...) (%nested (for/product) () (clause ...) body1 body ...))
(define-syntax-rule (for*/hash (clause ...) body1 body ...) (%nested (for/hash) () (clause ...) body1 body ...))
(define-syntax-rule (for*/last (clause ...) body1 body ...) (%nested (for/last) () (clause ...) body1 body ...))
(define-syntax-rule (for*/and (clause ...) body1 body ...) (%nested (for/and) () (clause ...) body1 body ...))
(define-syntax-rule (for*/or (clause ...) body1 body ...) (%nested (for/or) () (clause ...) body1 body ...))
(define-syntax-rule (for*/first (clause ...) body1 body ...) (%nested (for/first) () (clause ...) body1 body ...))

(define-syntax-rule (for*/fold accumulators (clause ...) body1 body ...)
  (%nested (for/fold accumulators) () (clause ...) body1 body ...))

(define-syntax for*/vector
  (syntax-rules ()
    ((_ (clause ...) body1 body ...) (%nested (for/vector) () (clause ...) body1 body ...))
    ((_ #:length size #:fill fill (clause ...) body1 body ...)
     (%nested (for/vector #:length size #:fill fill) () (clause ...) body1 body ...))
    ((_ #:length size (clause ...) body1 body ...) (for*/vector #:length size #:fill 0 (clause ...) body1 body ...))))
