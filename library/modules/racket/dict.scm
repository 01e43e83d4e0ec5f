;;; racket/dict.

(export define-custom-hash-types dict->list dict-can-functional-set? dict-can-remove-keys? dict-clear dict-clear! dict-copy
        dict-count dict-empty? dict-for-each dict-has-key? dict-implements/c dict-implements? dict-iter-contract
        dict-iterate-first dict-iterate-key dict-iterate-next dict-iterate-value dict-key-contract dict-keys dict-map
        dict-map/copy dict-mutable? dict-ref dict-ref! dict-remove dict-remove! dict-set dict-set! dict-set* dict-set*!
        dict-update dict-update! dict-value-contract dict-values dict? gen:dict in-dict in-dict-keys in-dict-pairs in-dict-values
        keyword-apply/dict make-custom-hash make-custom-hash-types make-immutable-custom-hash make-weak-custom-hash prop:dict
        prop:dict/contract)
