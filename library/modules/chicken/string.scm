;;; (chicken string), of CHICKEN.

(export ->string conc reverse-list->string reverse-string-append string-chomp string-chop string-compare3 string-compare3-ci
        string-intersperse string-split string-translate string-translate* substring-ci=? substring-index substring-index-ci
        substring=?)
