;;; Racket's loops. Each is a fold that assigns nothing, so a continuation can re-enter it.

;; (%for ((state ...) (first ...) stop?) cursors clauses body) makes a cursor of each clause up to a
;; #:when, and steps those together; the other clauses go inside that loop. The body gives the next
;; states. The cursors' sequences do not see the states, which begin as `first`.
;; A cursor is (binding settings position start more? next).
(define-syntax %for
  (syntax-rules (in-range in-naturals in-list in-vector in-string)
    ((_ fold group ((x (in-range end)) clause ...) body) (%for fold group ((x (in-range 0 end)) clause ...) body))
    ((_ fold (cursor ...) ((x (in-range start end)) clause ...) body)
     (%for fold (cursor ... ((x i) ((from start) (to end)) i from (< i to) (+ i 1))) (clause ...) body))
    ((_ fold (cursor ...) ((x (in-range start end step)) clause ...) body)
     (%for fold
           (cursor ... ((x i) ((from start) (to end) (by step)) i from (if (< by 0) (> i to) (< i to)) (+ i by)))
           (clause ...)
           body))
    ((_ fold group ((x (in-naturals)) clause ...) body) (%for fold group ((x (in-naturals 0)) clause ...) body))
    ((_ fold (cursor ...) ((x (in-naturals start)) clause ...) body)
     (%for fold (cursor ... ((x i) ((from start)) i from #t (+ i 1))) (clause ...) body))
    ((_ fold (cursor ...) ((x (in-list items)) clause ...) body)
     (%for fold (cursor ... ((x (car rest)) ((all items)) rest all (not (null? rest)) (cdr rest))) (clause ...) body))
    ((_ fold (cursor ...) ((x (in-vector items)) clause ...) body)
     (%for fold (cursor ... ((x (vector-ref all i)) ((all items)) i 0 (< i (vector-length all)) (+ i 1))) (clause ...) body))
    ((_ fold (cursor ...) ((x (in-string text)) clause ...) body)
     (%for fold (cursor ... ((x (string-ref all i)) ((all text)) i 0 (< i (string-length all)) (+ i 1))) (clause ...) body))
    ((_ fold (cursor ...) ((x sequence) clause ...) body)
     (%for fold
           (cursor ... ((x (%current all at) #:may-end) ((given sequence) (all (%indexed given)))
                        at (if all 0 (%first-position given)) (%more? all at) (%advance at)))
           (clause ...)
           body))
    ((_ ((state ...) (first ...) stop?) () clauses body)
     (%for-states ((state first) ...) (%for-inside ((state ...) (state ...) stop?) clauses body)))
    ((_ ((state ...) (first ...) stop?) ((binding (setting ...) position start more? next) ...) clauses body)
     (let* (setting ... ...)
       (let loop ((state first) ... (position start) ...)
         (if (and more? ...)
             (%for-bind (binding ...) (%values state ...)
               (%receive (state ...) (%for-inside ((state ...) (state ...) stop?) clauses body)
                 (%unless-stopped stop? (loop state ... next ...) (%values state ...))))
             (%values state ...)))))))

;; The clauses that follow a group of sequences.
(define-syntax %for-inside
  (syntax-rules ()
    ((_ fold () body) body)
    ((_ ((state ...) . fold) (#:when test . clauses) body)
     (if test (%for-inside ((state ...) . fold) clauses body) (%values state ...)))
    ((_ fold (#:unless test . clauses) body) (%for-inside fold (#:when (not test) . clauses) body))
    ((_ fold (#:do (form ...) . clauses) body) (let () form ... (%for-inside fold clauses body)))
    ((_ ((last? state ...) . fold) (#:break test . clauses) body)
     (if test (%values #t state ...) (%for-inside ((last? state ...) . fold) clauses body)))
    ((_ ((last? . states) . fold) (#:final test . clauses) body)
     (let ((last? (or test last?))) (%for-inside ((last? . states) . fold) clauses body)))
    ((_ fold ((x sequence) . clauses) body) (%for fold () ((x sequence) . clauses) body))
    ((_ fold (clause . clauses) body) (syntax-error "malformed `for`: expected [name sequence], but found" clause))))

(define-syntax %for-states
  (syntax-rules ()
    ((_ () body) body)
    ((_ bindings body) (let bindings body))))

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
    ((_ () ended body) body)
    ((_ ((x item #:may-end) . bindings) ended body)
     (let ((value item)) (if (eq? value %end) ended (%for-bind ((x value) . bindings) ended body))))
    ((_ (((x ...) item) . bindings) ended body) (receive (x ...) item (%for-bind bindings ended body)))
    ((_ ((x item) . bindings) ended body) (let ((x item)) (%for-bind bindings ended body)))))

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

;; A #:break or a #:final in the body is one more clause.
(define-syntax %fold-body
  (syntax-rules ()
    ((_ (states stop? (step ...)) clauses forms)
     (%fold-clauses clauses states stop? clauses (step ... (let () forms))))
    ((_ fold (clause ...) forms #:break test body ...)
     (%fold-body fold (clause ... #:do (forms) #:break test) (begin) body ...))
    ((_ fold (clause ...) forms #:final test body ...)
     (%fold-body fold (clause ... #:do (forms) #:final test) (begin) body ...))
    ((_ fold clauses forms first body ...) (%fold-body fold clauses (begin forms first) body ...))))

;; A loop with a #:break or a #:final has one more state, which comes first.
(define-syntax %fold-clauses
  (syntax-rules ()
    ((_ () ((state start) ...) stop? clauses body) (%for ((state ...) (start ...) stop?) () clauses body))
    ((_ (#:final . others) . loop) (%fold-clauses (#:break) . loop))
    ((_ (#:break . others) ((state start) ...) stop? clauses body)
     (%receive (last? state ...)
               (%fold-clauses () ((last? #f) (state start) ...) (or last? stop?) clauses
                              (%receive (state ...) body (%values last? state ...)))
       (%values state ...)))
    ((_ (other . others) . loop) (%fold-clauses others . loop))))

;;; The loops.

(define-syntax-rule (for (clause ...) body1 body ...)
  (%fold () #f (%void) (clause ...) body1 body ...))

(define-syntax for/fold
  (syntax-rules ()
    ((_ ((x start) ... #:result result) clauses body1 body ...)
     (%receive (x ...) (for/fold ((x start) ...) clauses body1 body ...) result))
    ((_ ((x start) ...) (clause ...) body1 body ...)
     (%for-fold ((x start) ...) () (clause ...) body1 body ...))))

;; The first values are computed before the sequences, into variables of their own.
(define-syntax %for-fold
  (syntax-rules ()
    ((_ () states . loop) (%fold states #f (begin) . loop))
    ((_ ((x start) . others) (state ...) . loop) (let ((first start)) (%for-fold others (state ... (x first)) . loop)))))

(define-syntax-rule (%push-onto items item) (cons item items))
(define-syntax-rule (%store-in table entry) (receive (key value) entry (hash-set table key value)))

(define-syntax-rule (for/list (clause ...) body1 body ...)
  (reverse (%fold ((items '())) #f (%push-onto items) (clause ...) body1 body ...)))

(define-syntax for/lists
  (syntax-rules ()
    ((_ (name ... #:result result) . loop) (%receive (name ...) (for/lists (name ...) . loop) result))
    ((_ (name ...) (clause ...) body1 body ...) (%for-lists (name ...) () (clause ...) (let () body1 body ...)))))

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
