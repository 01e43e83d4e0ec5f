;;; The primitives on characters, strings and symbols. A character's key is its code. The body of a
;;; string or of a symbol is a list of codes.

(define same-text (pairwise same-natural))
(define string-at (value string-kind))
(define new-string (allocate string-kind))

(define (is-earlier these those)
  (match those
    (() false)
    ((that . those)
     (match these
       (() true)
       ((this . these) (if (same-natural this that) (is-earlier these those) (is-less this that)))))))

(define (is-later these those) (is-earlier those these))
(define (is-scalar x) (and (is-below 1114112 x) (negate (is-between 55296 57343 (key-of x)))))

(define char? (predicate is-character))
(define (char->integer (is-character x) s k) (k (natural (key-of x)) s))
(define (integer->char (is-scalar x) s k) (k (character (key-of x)) s))

(define (char=? (is-character x) (each is-character others) s k) (ordered is-same x others s k))
(define (char<? (is-character x) (each is-character others) s k) (ordered is-smaller x others s k))
(define (char>? (is-character x) (each is-character others) s k) (ordered is-larger x others s k))
(define (char<=? (is-character x) (each is-character others) s k) (ordered (never is-larger) x others s k))
(define (char>=? (is-character x) (each is-character others) s k) (ordered (never is-smaller) x others s k))

;;; Case and class would take Unicode's tables, so they fail beyond ASCII.

(define (is-ascii x) (and (is-character x) (is-less (key-of x) 128)))
(define (is-ascii-string s x) (and (is-string x) (all (is-between 0 127) (contents x s))))
(define is-upper (is-between #\A #\Z))
(define is-lower (is-between #\a #\z))
(define is-digit (is-between #\0 #\9))
(define (raised code) (if (is-lower code) (minus code 32) code))
(define (lowered code) (if (is-upper code) (plus code 32) code))

(define (char-upper-case? (is-ascii x) s k) (predicate is-upper (key-of x) s k))
(define (char-lower-case? (is-ascii x) s k) (predicate is-lower (key-of x) s k))
(define (char-alphabetic? (is-ascii x) s k) (predicate is-lower (lowered (key-of x)) s k))
(define (char-numeric? (is-ascii x) s k) (predicate is-digit (key-of x) s k))
(define (char-whitespace? (is-ascii x) s k)
  (k (boolean (or (is-between 9 13 (key-of x)) (same-natural 32 (key-of x)))) s))
(define (digit-value (is-ascii x) s k) (k (if (is-digit (key-of x)) (natural (minus (key-of x) #\0)) no) s))
(define (char-upcase (is-ascii x) s k) (k (character (raised (key-of x))) s))
(define (char-downcase (is-ascii x) s k) (k (character (lowered (key-of x))) s))
(define char-foldcase char-downcase)
(define (string-upcase ((is-ascii-string s) x) s k) (new-string (each raised (contents x s)) s k))
(define (string-downcase ((is-ascii-string s) x) s k) (new-string (each lowered (contents x s)) s k))
(define string-foldcase string-downcase)

;;; Strings.

(define (texts s) (each (lambda (x) (contents x s))))
(define (is-place string) (is-below (count (body-of string))))

(define string? (predicate is-string))
(define (string (each is-character items) s k) (new-string (each key-of items) s k))
(define (string-length (is-string x) s k) (k (natural (count (body-of x))) s))
(define (string-append (each is-string parts) s k) (new-string (fold-right join empty (texts s parts)) s k))
(define (string-ref (is-string x) ((is-place x) index) s k) (k (character (item (key-of index) (contents x s))) s))
(define (substring x start end) (string-copy x (list-of start end)))
(define (list->string ((is-list s) x) s k) (string (items-of s x) s k))
(define (vector->string (is-vector x) range s k) (within range (elements s x) s (lambda (_ items) (string items s k))))
(define (string-copy (is-string x) range s k) (within range (contents x s) s (lambda (_ codes) (new-string codes s k))))

(define (string->list (is-string x) range s k)
  (within range (contents x s) s (lambda (_ codes) (list (each character codes) s k))))

(define (string->vector (is-string x) range s k)
  (within range (contents x s) s (lambda (_ codes) (vector (each character codes) s k))))

(define (make-string (is-natural n) (each is-character fill) s k)
  (new-string (repeat (key-of n) (head-or #\space (each key-of fill))) s k))

(define (string-set! (is-string x) ((is-place x) index) (is-character y) s k)
  (assign x (overwrite (contents x s) (key-of index) (list-of (key-of y))) s k))

(define (string-fill! (is-string x) (is-character fill) range s k)
  (within range (contents x s) s
          (lambda (start codes) (assign x (overwrite (contents x s) start (each (true (key-of fill)) codes)) s k))))

(define (string-copy! (is-string x) at (is-string source) range s k)
  (within range (contents source s) s
          (lambda (_ codes)
            (if (has-room (count (body-of x)) codes at)
                (assign x (overwrite (contents x s) (key-of at) codes) s k)
                (wrong-argument "string-copy!" at s)))))

(define (texts-ordered is-before x others s) (ordered is-before (contents x s) (texts s others) s))
(define (string=? (is-string x) (each is-string others) s k) (texts-ordered same-text x others s k))
(define (string<? (is-string x) (each is-string others) s k) (texts-ordered is-earlier x others s k))
(define (string>? (is-string x) (each is-string others) s k) (texts-ordered is-later x others s k))
(define (string<=? (is-string x) (each is-string others) s k) (texts-ordered (never is-later) x others s k))
(define (string>=? (is-string x) (each is-string others) s k) (texts-ordered (never is-earlier) x others s k))

(define (has-sign codes) (some (same-natural (head-or 0 codes)) "+-"))
(define (unsigned codes) (if (has-sign codes) (tail-of codes) codes))

;; It finds integers only. Other text that begins like a number fails.
(define (string->number (is-string x) (each is-radix given) s k)
  (let ((radix (radix-of given)) (codes (contents x s)) (worths (each worth (unsigned codes))))
    (cond ((negate (is-link worths)) (k no s))
          ((all (lambda (worth) (is-less worth radix)) worths)
           (k (signed (same-natural (head-or 0 codes) #\-)
                      (fold-left (lambda (worth total) (plus worth (times radix total))) 0 worths))
              s))
          ((and (some is-digit codes) (all (lambda (code) (or (is-digit code) (some (same-natural code) "+-./@#eEi"))) codes))
           (wrong-argument "string->number" x s))
          (else (k no s)))))

;;; Symbols.

(define symbol? (predicate is-symbol))
(define (symbol=? (is-symbol x) (is-symbol y) (each is-symbol others) s k) (ordered is-same x (link y others) s k))
(define (symbol->string (is-symbol x) s k) (new-string (body-of x) s k))

(define (string->symbol (is-string x) s k) (intern (contents x s) s k))

(define (intern name s k)
  (let ((known (contents symbols s)))
    (match (search (lambda (symbol) (same-text name (body-of symbol))) known)
      (() (allocate symbol-kind name s (lambda (new s) (assign symbols (link new known) s (lambda (_) (k new))))))
      ((old . _) (k old s)))))
