;;; Hash tables. Their entries are in a tree: a list of pairs (key . value), or a vector of trees.
;;;
;;; In a mutable table the tree is one vector of buckets. In an immutable one it is a trie on the
;;; digits of the hash, in which the keys of one list all have the same hash. A set is a table of
;;; another record type, so what is here checks no type, unless it takes a `who`.

;; The printer and %equal-hash read the first three fields.
(define %table-type (%make-record-type 'hash '(tree name by-entries? count kind hash same? twin) 'table))

(define-syntax-rule (%table-tree table) (%record-ref table 0))
;; What it is printed as, such as `hasheq`.
(define-syntax-rule (%table-name table) (%record-ref table 1))
;; Whether, as a key, it is hashed by its entries.
(define-syntax-rule (%table-by-entries? table) (%record-ref table 2))
(define-syntax-rule (%table-count table) (%record-ref table 3))
;; `immutable`, `mutable`, or `lenient`: mutable, and with no header `hash-ref` behaves as Guile's.
(define-syntax-rule (%table-kind table) (%record-ref table 4))
(define-syntax-rule (%table-hash table) (%record-ref table 5))
(define-syntax-rule (%table-same? table) (%record-ref table 6))
;; #f, or the table of the keys that Guile's `hashq-set!` has stored by their identity.
(define-syntax-rule (%table-twin table) (%record-ref table 7))

(define (hash? x) (%record? x %table-type))

(define-syntax-rule (%check-table who table)
  (%check who hash? "a hash table" table))

(define (%check-mutable who table)
  (if (not (and (hash? table) (not (eq? (%table-kind table) 'immutable))))
      (%wrong-type who "a mutable hash table" table)))

(define (%check-immutable who table)
  (if (not (and (hash? table) (eq? (%table-kind table) 'immutable)))
      (%wrong-type who "an immutable hash table" table)))

(define (%empty-table type name by-entries? kind hash same?)
  (%record type (if (eq? kind 'immutable) '() (make-vector 7 '())) name by-entries? 0 kind hash same? #f))

(define (%make-table kind hash same?)
  (%empty-table %table-type 'hash (eq? kind 'immutable) kind hash same?))

(define (%empty-like table type kind)
  (%empty-table type (%table-name table) (%table-by-entries? table) kind (%table-hash table) (%table-same? table)))

;; The pair of a key and its value, or #f.
(define (%table-entry who table key)
  (%check-table who table)
  (%find-entry table key))

(define (%find-entry table key)
  (%bucket-entry (%bucket (%table-tree table) ((%table-hash table) key)) key (%table-same? table)))

;; The list where a key with this hash belongs. Only a node of a trie has eight slots.
(define (%bucket tree code)
  (cond ((not (vector? tree)) tree)
        ((eq? (vector-length tree) 8) (%bucket (vector-ref tree (remainder code 8)) (quotient code 8)))
        (else (vector-ref tree (remainder code (vector-length tree))))))

(define (%bucket-entry bucket key same?)
  (cond ((null? bucket) #f)
        ((or (eq? key (caar bucket)) (same? key (caar bucket))) (car bucket))
        (else (%bucket-entry (cdr bucket) key same?))))

(define (%bucket-without entry bucket)
  (cond ((null? bucket) '())
        ((eq? (car bucket) entry) (cdr bucket))
        (else (cons (car bucket) (%bucket-without entry (cdr bucket))))))

;; The table's own pairs, in a fresh list.
(define (%table-entries who table)
  (%check-table who table)
  (%all-entries table))

(define (%all-entries table)
  (let walk ((tree (%table-tree table)) (after (if (%table-twin table) (%all-entries (%table-twin table)) '())))
    (if (vector? tree) (fold-right walk after (vector->list tree)) (append tree after))))

(define (%table-size who table)
  (%check-table who table)
  (+ (%table-count table) (if (%table-twin table) (%table-count (%table-twin table)) 0)))

;; The table with these pairs (key . value) too. One that is mutable is changed.
(define (%with-entries table type entries)
  (fold (lambda (entry table)
          (if (eq? (%table-kind table) 'immutable)
              (%table-with table type (car entry) (cdr entry))
              (begin (%store! table (car entry) (cdr entry)) table)))
        table
        entries))

;;; Changing a mutable table.

(define (%table-store! who table key value)
  (%check-mutable who table)
  (%store! table key value))

(define (%store! table key value)
  (let ((entry (%find-entry table key)))
    (cond (entry (%set-own-cdr! entry value))
          (else (if (> (%table-count table) (vector-length (%table-tree table))) (%resize! table))
                (%table-link! table (cons key value))
                (%record-set! table 3 (+ (%table-count table) 1))))))

(define (%bucket-index table key)
  (remainder ((%table-hash table) key) (vector-length (%table-tree table))))

(define (%table-link! table entry)
  (let ((index (%bucket-index table (car entry))))
    (vector-set! (%table-tree table) index (cons entry (vector-ref (%table-tree table) index)))))

(define (%resize! table)
  (let ((old (%table-tree table)))
    (%record-set! table 0 (make-vector (max 7 (- (* 2 (%table-count table)) 1)) '()))
    (vector-for-each (lambda (bucket) (for-each (lambda (entry) (%table-link! table entry)) bucket)) old)))

(define (%table-delete! who table key)
  (%check-mutable who table)
  (%delete! table key))

;; It shrinks, so that a walk costs what it holds, and not what it once held.
(define (%delete! table key)
  (let ((entry (%find-entry table key))
        (index (%bucket-index table key)))
    (when entry
      (vector-set! (%table-tree table) index (%bucket-without entry (vector-ref (%table-tree table) index)))
      (%record-set! table 3 (- (%table-count table) 1))
      (if (< (* 8 (+ (%table-count table) 4)) (vector-length (%table-tree table))) (%resize! table)))))

(define (hash-clear! table)
  (%check-mutable 'hash-clear! table)
  (%clear! table))

(define (%clear! table)
  (%record-set! table 0 (make-vector 7 '()))
  (%record-set! table 3 0)
  (%record-set! table 7 #f))

;;; Making an immutable table from another.

;; The trie with `bucket` where the code belongs. If keys with an `other` code are there, they move down
;; until the two differ. No node is left empty.
(define (%trie-with tree code other bucket)
  (cond ((vector? tree)
         (let* ((index (remainder code 8))
                (child (%trie-with (vector-ref tree index) (quotient code 8) (and other (quotient other 8)) bucket))
                (copy (vector-copy tree)))
           (vector-set! copy index child)
           (if (and (null? child) (equal? copy '#(() () () () () () () ()))) '() copy)))
        ((and other (pair? tree))
         (let ((node (make-vector 8 '())))
           (vector-set! node (remainder other 8) tree)
           (%trie-with node code other bucket)))
        (else bucket)))

(define (%table-changed table type difference tree)
  (%record type tree (%table-name table) #t (+ (%table-count table) difference)
           'immutable (%table-hash table) (%table-same? table) #f))

(define (%table-with table type key value)
  (let* ((code ((%table-hash table) key))
         (bucket (%bucket (%table-tree table) code))
         (entry (%bucket-entry bucket key (%table-same? table)))
         (theirs (if (or entry (null? bucket)) code ((%table-hash table) (caar bucket))))
         (other (and (not (= theirs code)) theirs))
         (kept (cond (entry (%bucket-without entry bucket)) (other '()) (else bucket))))
    (%table-changed table type (if entry 0 1) (%trie-with (%table-tree table) code other (cons (cons key value) kept)))))

(define (%table-without table type key)
  (let* ((code ((%table-hash table) key))
         (bucket (%bucket (%table-tree table) code))
         (entry (%bucket-entry bucket key (%table-same? table))))
    (if entry
        (%table-changed table type -1 (%trie-with (%table-tree table) code #f (%bucket-without entry bucket)))
        table)))

(define (hash-set table key value)
  (%check-immutable 'hash-set table)
  (%table-with table %table-type key value))

(define (hash-remove table key)
  (%check-immutable 'hash-remove table)
  (%table-without table %table-type key))
