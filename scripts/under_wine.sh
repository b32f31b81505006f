#!/usr/bin/env bash
# Runs a test under Wine. Its output goes by way of a file: Wine's own programs would inherit a pipe, and CTest would
# wait for them to close it.
output=$(mktemp)
trap 'cat "$output"; rm "$output"' EXIT
wine "$@" >"$output" 2>&1
