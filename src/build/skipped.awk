# Reads Surefire's XML reports, and says how many tests were skipped, by class and reason.
function attribute(name) {
    return match($0, " " name "=\"[^\"]*\"") ? substr($0, RSTART + length(name) + 3, RLENGTH - length(name) - 4) : ""
}

/<testcase / {
    tests++
    class = attribute("classname")
    sub(/.*\./, "", class)
}

/<skipped/ {
    reason = attribute("message")
    if (reason == "" && match($0, /Exception: .*/)) {
        reason = substr($0, RSTART + length("Exception: "))
    }
    sub(/^Assumption failed: /, "", reason)
    key = class ": " (reason == "" ? "no reason given" : reason)
    if (!count[key]++) {
        keys[++kinds] = key
    }
    skipped++
}

END {
    printf "mixplan: %d of %d tests were skipped%s\n", skipped, tests, skipped ? ":" : ""
    for (k = 1; k <= kinds; k++) {
        printf "%6d  %s\n", count[keys[k]], keys[k]
    }
}
