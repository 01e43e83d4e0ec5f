;;; The primitives on pairs, vectors, records and error objects, each under its own name. A primitive
;;; takes its required arguments, then a list of the others if it allows any, then s and k.

(define (predicate test x s k) (k (boolean (test x)) s))
(define (is-below n x) (and (is-natural x) (is-less (key-of x) n)))

(define (eq? x) (predicate (is-same x)))
(define eqv? eq?)
(define (equal? x y s) (predicate (is-equal s x) y s))
(define not (predicate (is-same no)))
(define boolean? (predicate is-boolean))
(define procedure? (predicate is-procedure))
(define (boolean=? (is-boolean x) (is-boolean y) (each is-boolean others) s k) (ordered is-same x (link y others) s k))
(define (%void ignored s k) (k void s))

(define (is-equal s x y)
  (cond ((is-same x y) true)
        ((negate (is-kind (kind-of x) y)) false)
        ((is-pair x)
         (let ((x (contents x s)) (y (contents y s)))
           (and (is-equal s (first x) (first y)) (is-equal s (second x) (second y)))))
        ((is-string x) (same-text (contents x s) (contents y s)))
        ((is-vector x) (pairwise (is-equal s) (elements s x) (elements s y)))
        (else (and (is-box x) (is-box y) (pairwise (is-equal s) (fields s x) (fields s y))))))

;;; Multiple values.

(define (values items s k)
  (k (if (same-natural (count items) 1) (head-or void items) (value several-kind 0 items)) s))

(define (each-value v) (if (is-kind several-kind v) (body-of v) (list-of v)))
(define (%values->list v) (list (each-value v)))

(define (%values-ref v index expected s k)
  (if (same-natural (count (each-value v)) (key-of expected))
      (k (item (key-of index) (each-value v)) s)
      (complain "arity" "a wrong number of values:" (each-value v) s)))

;;; The body of a pair is a pair.

(define pair? (predicate is-pair))
(define null? (predicate is-null))
(define (list? x s) (predicate (is-list s) x s))
(define (cons x y) (allocate pair-kind (both x y)))
(define (car (is-pair x) s k) (k (first (contents x s)) s))
(define (cdr (is-pair x) s k) (k (second (contents x s)) s))
(define (set-car! (is-pair x) y s k) (assign x (both y (second (contents x s))) s k))
(define (set-cdr! (is-pair x) y s k) (assign x (both (first (contents x s)) y) s k))

;; (cadr x) is (after car cdr x), and so on.
(define (after outer inner x s k) (inner x s (lambda (x s) (outer x s k))))

(define (list items) (prepend items null))
(define (make-list (is-natural n) fill s k) (list (repeat (key-of n) (head-or void fill)) s k))
(define (length ((is-list s) x) s k) (k (natural (count (items-of s x))) s))
(define (reverse ((is-list s) x) s k) (list (join-reversed (items-of s x) empty) s k))
(define (list-copy x s) (unroll x s prepend s))
(define (list-tail x (is-natural n) s k) (church (key-of n) (after cdr) (lambda (x s k) (k x s)) x s k))
(define (list-ref x n s k) (list-tail x n s (lambda (x s) (car x s k))))
(define (list-set! x n y s k) (list-tail x n s (lambda (x s) (set-car! x y s k))))

(define (append lists s k)
  (match lists
    (() (k null s))
    ((front . others)
     (cond ((negate (is-link others)) (k front s))
           ((is-list s front) (append others s (lambda (back s) (prepend (items-of s front) back s k))))
           (else (wrong-argument "append" front s))))))

(define (member-by is-match x s k)
  (cond ((is-pair x)
         (contents x s (lambda (head tail) (if (is-match head) (k x s) (member-by is-match tail s k)))))
        ((is-null x) (k no s))
        (else (complain "type" "a list does not end:" (list-of x) s))))

(define (memq key) (member-by (is-same key)))
(define memv memq)
(define (member key x s) (member-by (is-equal s key) x s))

(define (is-table s x) (and (is-list s x) (all is-pair (items-of s x))))
(define (entry-by is-match x s k)
  (k (head-or no (search (lambda (entry) (is-match (first (contents entry s)))) (items-of s x))) s))
(define (assq key ((is-table s) x) s k) (entry-by (is-same key) x s k))
(define assv assq)
(define (assoc key ((is-table s) x) s k) (entry-by (is-equal s key) x s k))

;;; The body of a vector is its length, its first fill, and a tree of its other elements.

(define (size-of vector) (first (body-of vector)))
(define (element body index) (second body (lambda (fill tree) (look-up tree index fill))))

(define (replace body index x)
  (both (first body) (second body (lambda (fill tree) (both fill (update tree index x))))))

(define (replace-from index items body)
  (match items (() body) ((x . rest) (replace-from (successor index) rest (replace body index x)))))

(define (elements s vector)
  (let ((body (contents vector s)))
    (let next ((index 0))
      (if (is-less index (first body)) (link (element body index) (next (successor index))) empty))))

(define (filled size fill) (both size (both fill empty)))
(define (vector-body items) (replace-from 0 items (filled (count items) void)))
(define (vector-at address items) (value vector-kind address (vector-body items)))

;; Gives k the start and the items of the part that an optional start and end mark out.
(define (within range items s k)
  (let ((start (head-or (natural 0) range)) (end (head-or (natural (count items)) (tail-of range))))
    (if (and (is-below (successor (count items)) end) (is-below (successor (key-of end)) start))
        (k (key-of start) (drop (key-of start) (take (key-of end) items)))
        (complain "range" "a wrong range:" range s))))

(define (has-room size items at) (and (is-natural at) (negate (is-less size (plus (key-of at) (count items))))))

(define vector? (predicate is-vector))
(define (vector items) (allocate vector-kind (vector-body items)))
(define (make-vector (is-natural n) fill s k) (allocate vector-kind (filled (key-of n) (head-or (natural 0) fill)) s k))
(define (vector-length (is-vector x) s k) (k (natural (size-of x)) s))
(define (vector-ref (is-vector x) ((is-below (size-of x)) index) s k) (k (element (contents x s) (key-of index)) s))
(define (vector-set! (is-vector x) ((is-below (size-of x)) index) y s k)
  (assign x (replace (contents x s) (key-of index) y) s k))
(define (vector->list (is-vector x) range s k) (within range (elements s x) s (lambda (_ items) (list items s k))))
(define (vector-copy (is-vector x) range s k) (within range (elements s x) s (lambda (_ items) (vector items s k))))
(define (list->vector ((is-list s) x) s k) (vector (items-of s x) s k))
(define (vector-append (each is-vector vectors) s k) (vector (fold-right join empty (each (elements s) vectors)) s k))

(define (vector-fill! (is-vector x) fill range s k)
  (within range (elements s x) s
          (lambda (start items) (assign x (replace-from start (each (true fill) items) (contents x s)) s k))))

(define (vector-copy! (is-vector x) at (is-vector source) range s k)
  (within range (elements s source) s
          (lambda (_ items)
            (if (has-room (size-of x) items at)
                (assign x (replace-from (key-of at) items (contents x s)) s k)
                (wrong-argument "vector-copy!" at s)))))

;;; No value is a bytevector, but the library asks.

(define bytevector? (predicate refuse))
(define (bytevector-length (refuse x) s k) void)
(define (bytevector-u8-ref (refuse x) index s k) void)

;;; The body of a record is its type and its fields. That of a type is its name, and its style if it has one.

(define (%make-record-type name field-names style) (allocate internal-kind (both name style)))
(define (%record type fields) (allocate record-kind (both type fields)))
(define (type-of record) (first (body-of record)))
(define (fields s record) (second (contents record s)))
(define (is-box x)
  (and (is-record x) (some (lambda (style) (same-text (body-of style) "box")) (second (body-of (type-of x))))))
(define (%record? x type) (predicate (lambda (x) (and (is-record x) (is-same (type-of x) type))) x))
(define (%record-ref x index s k) (k (item (key-of index) (fields s x)) s))
(define (%record-set! x index y s) (assign x (both (type-of x) (overwrite (fields s x) (key-of index) (list-of y))) s))

;;; The body of an error object is its kind, and then its message and its irritants.

(define (%make-error kind message irritants) (allocate error-kind (both kind (both message irritants))))
(define (%error-kind x s k) (if (is-error x) (intern (body-of (first (body-of x))) s k) (k no s)))
(define error-object? (predicate is-error))
(define file-error? (predicate refuse))
(define read-error? file-error?)
(define (error-object-message (is-error x) s k) (k (first (second (body-of x))) s))
(define (error-object-irritants (is-error x) s k) (k (second (second (body-of x))) s))
(define (%uncaught x s k) (halt x s))
(define (%missing-delimiter tag s k) (complain "continuation" "the continuation has no delimiter with the tag" (list-of tag) s))
(define (%wrong-type who expected x s k) (wrong-argument (body-of who) x s))
(define (%wrong-arity who arguments s k) (complain "arity" "a wrong number of arguments:" (items-of s arguments) s))
