;;; The encodings of `--to lambda` begin here: truth, pairs, lists and trees.
;;;
;;; These files are λ-calculus under call by value, with the shorthands that
;;; src/emit/lambda/notation.rs describes. Every function is curried. A definition may mention itself
;;; and any other, as long as no two mention each other.

(define (true yes no) yes)
(define (false yes no) no)
(define (negate truth) (truth false true))
(define (differ one other) (one (negate other) other))
(define (itself x) x)
(define (refuse x) false)

(define (fix f)
  ((lambda (x) (x x)) (lambda (x) (f (lambda (v) (x x v))))))

(define (both a b k) (k a b))
(define (first pair) (pair true))
(define (second pair) (pair false))

;;; Lists, in Scott's encoding.

(define (empty on-link on-empty) (on-empty true))
(define (link head tail on-link on-empty) (on-link head tail))

(define (is-link items)
  (match items (() false) (_ true)))

(define (head-or default items)
  (match items (() default) ((head . _) head)))

(define (tail-of items)
  (match items (() empty) ((_ . tail) tail)))

(define (fold-left f total items)
  (match items (() total) ((head . tail) (fold-left f (f head total) tail))))

(define (fold-right f last items)
  (match items (() last) ((head . tail) (f head (fold-right f last tail)))))

(define (join front back) (fold-right link back front))
(define (join-reversed front back) (fold-left link back front))
(define (each f) (fold-right (lambda (x) (link (f x))) empty))

;; The items from the first that passes the test.
(define (search test items)
  (match items (() empty) ((head . tail) (if (test head) items (search test tail)))))

(define (some test items) (is-link (search test items)))
(define (all test items) (negate (some (lambda (x) (negate (test x))) items)))

(define (pairwise same these those)
  (match these
    (() (negate (is-link those)))
    ((this . these) (match those (() false) ((that . those) (and (same this that) (pairwise same these those)))))))

(define (in-order is-before items)
  (match items
    (() true)
    ((head . tail) (match tail (() true) ((next . _) (and (is-before head next) (in-order is-before tail)))))))

;;; A tree maps lists of bits to values. A node holds a function of the default, and two branches.

(define (look-up tree bits default)
  (match tree
    (() default)
    ((here . branches)
     (match bits (() (here default)) ((bit . bits) (look-up (branches bit) bits default))))))

(define (update tree bits x)
  (let ((branches (match tree (() (both empty empty)) ((_ . branches) branches))))
    (match bits
      (() (link (true x) branches))
      ((bit . bits)
       (let ((changed (update (branches bit) bits x)))
         (link (head-or itself tree)
               (if bit (both changed (second branches)) (both (first branches) changed))))))))
