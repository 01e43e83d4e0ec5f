;;; Scheme's values, the store, calls, and the end of a program.
;;;
;;; Whatever needs the store takes it as s, and then k, which it calls with its result and the new store.

;; Two values are the same if their kinds and their keys are. Both are natural numbers. The key of an
;; object is its address.
(define (value kind key body k) (k kind key body))
(define (kind-of x) (x (lambda (kind key body) kind)))
(define (key-of x) (x (lambda (kind key body) key)))
(define (body-of x) (x (lambda (kind key body) body)))
(define (is-kind kind) (let ((test (same-natural kind))) (lambda (x) (test (kind-of x)))))
(define (is-same x y) (and (is-kind (kind-of x) y) (same-natural (key-of x) (key-of y))))

(define false-kind 0)
(define true-kind 1)
(define natural-kind 2)
(define negative-kind 3)
(define null-kind 4)
(define pair-kind 5)
(define procedure-kind 6)
(define symbol-kind 7)
(define character-kind 8)
(define string-kind 9)
(define vector-kind 10)
(define void-kind 11)
(define record-kind 12)
(define error-kind 13)
(define several-kind 14)
(define failure-kind 15)
(define undefined-kind 16)
(define internal-kind 17)
(define end-kind 18)

(define (atom kind key) (value kind key false))
(define no (atom false-kind 0))
(define yes (atom true-kind 0))
(define null (atom null-kind 0))
(define void (atom void-kind 0))
(define undefined (atom undefined-kind 0))
(define natural (atom natural-kind))
(define negative (atom negative-kind))
(define character (atom character-kind))
(define symbol (value symbol-kind))
(define (boolean truth) (truth yes no))
(define (is-true x) (is-link (kind-of x)))

(define is-natural (is-kind natural-kind))
(define is-negative (is-kind negative-kind))
(define is-null (is-kind null-kind))
(define is-pair (is-kind pair-kind))
(define is-procedure (is-kind procedure-kind))
(define is-symbol (is-kind symbol-kind))
(define is-character (is-kind character-kind))
(define is-string (is-kind string-kind))
(define is-vector (is-kind vector-kind))
(define is-record (is-kind record-kind))
(define is-error (is-kind error-kind))
(define (is-integer x) (or (is-natural x) (is-negative x)))
(define (is-boolean x) (is-less (kind-of x) natural-kind))

;;; The store is the next free address, and a tree of the objects that have changed. An object holds
;;; its first contents itself. The first three addresses are taken.

(define (fresh s k) (k (first s) (both (successor (first s)) (second s))))
(define (allocate kind body s k) (fresh s (lambda (address) (k (value kind address body)))))
(define (contents x s) (look-up (second s) (key-of x) (body-of x)))
(define (assign x body s k) (k void (both (first s) (update (second s) (key-of x) body))))

(define cell-at (value internal-kind))
(define cell (allocate internal-kind))
(define (fetch cell s k) (k (contents cell s) s))

;; The characters that have been printed, last first.
(define printed (cell-at 0 empty))
(define on-failure (cell-at 1 halt))
(define symbols (cell-at 2 empty))

(define (fetch-defined cell s k)
  (let ((x (contents cell s)))
    (if (is-kind undefined-kind x)
        (complain "undefined" "a variable is used before its definition" empty s)
        (k x s))))

;;; Lists of Scheme.

;; Its pairs have the addresses from this one on.
(define (list-at address items tail)
  (match items
    (() tail)
    ((head . items) (value pair-kind address (both head (list-at (successor address) items tail))))))

(define (prepend items tail s k)
  (k (list-at (first s) items tail) (both (plus (first s) (count items)) (second s))))

;; The pair of the items of x and what it ends with.
(define (unroll x s)
  (let next ((x x) (before empty))
    (if (is-pair x)
        (contents x s (lambda (head tail) (next tail (link head before))))
        (both (join-reversed before empty) x))))

(define (items-of s x) (first (unroll x s)))
(define (is-list s x) (is-null (second (unroll x s))))

;;; Calls. The code of a procedure takes its arguments one by one, and then s and c. Its arity hands
;;; it the arguments from a list.

(define (no-more wrong code arguments) (if (is-link arguments) wrong code))
(define (any-more wrong code arguments) (code arguments))

(define (one-more arity wrong code arguments)
  (match arguments (() wrong) ((x . rest) (arity wrong (code x) rest))))

(define (spread arity code arguments)
  (arity (lambda (s k) (complain "arity" "a wrong number of arguments:" arguments s)) code arguments))

(define (procedure address arity code) (value procedure-kind address (spread arity code)))
(define (call (is-procedure f) arguments s c) (body-of f arguments s c))
(define (apply f ((is-list s) arguments) s c) (call f (items-of s arguments) s c))

;; A continuation as a value, for mc and lc.
(define continuation (value internal-kind 0))

;;; A term ends with an answer, which is a function of the value that receives it.

(define (answer v s receiver) (body-of receiver v s))
(define (receive answer k) (answer (value internal-kind 0 k)))

;; The answer of a program that fails. It passes by mc, lc and every receiver but the last.
(define (halt x s receiver)
  (if (is-kind end-kind receiver) (body-of receiver (value failure-kind 0 x) s) (halt x s)))

;; The kind is a text, until the program asks for it.
(define (complain kind words irritants s)
  (allocate string-kind words s
            (lambda (message s)
              (prepend irritants null s
                       (lambda (irritants s)
                         (allocate error-kind (both (value string-kind 0 kind) (both message irritants)) s (contents on-failure s)))))))

(define (wrong-argument who x) (complain "type" (join who ": a wrong argument:") (list-of x)))

;; What the test of a parameter stands for. `rest` is delayed.
(define (check who test x s rest)
  (if (test x) (rest true) (wrong-argument who x s)))

(define (check-each who test list s rest)
  (match (search (lambda (x) (negate (test x))) list)
    (() (rest true))
    ((x . _) (wrong-argument who x s))))

;; `finish` makes the value of the whole term from that of the last form, and the store.
(define (run finish first-free program)
  (program (both first-free empty) (value end-kind 0 finish)))
