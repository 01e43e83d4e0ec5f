;;; racket/contract.

(export *list/c -> ->* ->d ->i </c <=/c =/c >/c >=/c and/c any any/c arity-checking-wrapper arrow-contract-info
        arrow-contract-info-accepts-arglist arrow-contract-info-chaperone-procedure arrow-contract-info-check-first-order
        arrow-contract-info? bad-number-of-results base->-doms/c base->-rngs/c base->? between/c blame-add-car-context
        blame-add-cdr-context blame-add-context blame-add-missing-party blame-add-nth-arg-context blame-add-range-context
        blame-add-unknown-context blame-context blame-contract blame-fmt->-string blame-missing-party? blame-negative
        blame-original? blame-positive blame-replace-negative blame-replaced-negative? blame-source blame-swap blame-swapped?
        blame-update blame-value blame? box-immutable/c box/c build-chaperone-contract-property build-compound-type-name
        build-contract-property build-flat-contract-property case-> channel/c chaperone-contract-property? chaperone-contract?
        char-in char-in/c coerce-chaperone-contract coerce-chaperone-contracts coerce-contract coerce-contract/f coerce-contracts
        coerce-flat-contract coerce-flat-contracts cons/c cons/dc continuation-mark-key/c contract contract-continuation-mark-key
        contract-custom-write-property-proc contract-equivalent? contract-exercise contract-first-order
        contract-first-order-passes? contract-late-neg-projection contract-name contract-out contract-pos/neg-doubling
        contract-proc contract-projection contract-property? contract-random-generate contract-random-generate-env?
        contract-random-generate-fail contract-random-generate-fail? contract-random-generate-get-current-environment
        contract-random-generate-stash contract-random-generate/choose contract-stronger? contract-struct contract-struct-exercise
        contract-struct-generate contract-struct-late-neg-projection contract-struct-list-contract? contract-val-first-projection
        contract? current-blame-format current-contract-region custom-write-property-proc define-contract-struct
        define-module-boundary-contract define-opt/c define-struct/contract define/contract define/final-prop
        define/subexpression-pos-prop define/subexpression-pos-prop/name dynamic->* eq-contract-val eq-contract?
        equal-contract-val equal-contract? evt/c exn:fail:contract:blame exn:fail:contract:blame-object exn:fail:contract:blame?
        failure-result/c false/c first-or/c flat-contract flat-contract-predicate flat-contract-property?
        flat-contract-with-explanation flat-contract? flat-murec-contract flat-named-contract flat-rec-contract
        get/build-late-neg-projection get/build-val-first-projection has-blame? has-contract? hash/c hash/dc if/c
        impersonator-contract? impersonator-prop:blame impersonator-prop:contracted integer-in invariant-assertion keywords-match
        list*of list-contract? list/c listof make-chaperone-contract make-contract make-exn:fail:contract:blame make-flat-contract
        make-none/c make-proj-contract matches-arity-exactly? n->th natural-number/c new-∀/c new-∃/c non-empty-listof none/c not/c
        one-of/c opt/c or/c parameter/c parametric->/c predicate/c printable/c procedure-arity-includes/c promise/c prompt-tag/c
        prop:arrow-contract prop:arrow-contract-get-info prop:arrow-contract? prop:blame prop:chaperone-contract prop:contract
        prop:contracted prop:flat-contract prop:orc-contract prop:orc-contract-get-subcontracts prop:orc-contract?
        prop:recursive-contract prop:recursive-contract-unroll prop:recursive-contract? property/c provide/contract
        raise-blame-error raise-contract-error raise-not-cons-blame-error real-in recontract-out recursive-contract
        rename-contract skip-projection-wrapper? string-len/c struct-guard/c struct-type-property/c struct/c struct/contract
        struct/dc struct:arrow-contract-info struct:exn:fail:contract:blame suggest/c symbols syntax/c tail-marks-match?
        the-unsupplied-arg unconstrained-domain-> unspecified-dom unsupplied-arg? value-blame value-contract values/drop
        vector-immutable/c vector-immutableof vector/c vectorof with-contract with-contract-continuation-mark)
