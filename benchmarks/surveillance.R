# Rscript surveillance.R COUNTS.csv WEEKS OUT.csv
# The R package's thresholds and alarms in the last WEEKS rows of a table with a column for each place.
suppressMessages(library(surveillance))
arguments <- commandArgs(trailingOnly = TRUE)
counts <- as.matrix(read.csv(arguments[1], header = FALSE))
judged <- tail(seq_len(nrow(counts)), as.integer(arguments[2]))
improved <- list(
  range = judged, b = 5, w = 3, noPeriods = 10, pastWeeksNotIncluded = 26, weightsThreshold = 2.58,
  pThresholdTrend = 1, thresholdMethod = "nbPlugin", alpha = 0.01, glmWarnings = FALSE
)
alphas <- c(C1 = 0.001, C2 = 0.001, C3 = 0.025)

judge <- function(place, method) {
  series <- sts(counts[, place], frequency = 52)
  found <- if (method == "farrington") {
    farringtonFlexible(series, improved)
  } else {
    earsC(series, list(range = judged, method = method, alpha = alphas[[method]]))
  }
  data.frame(method, threshold = c(upperbound(found)), alarm = as.integer(c(alarms(found)) %in% 1))
}

cases <- expand.grid(
  place = seq_len(ncol(counts)), method = c("farrington", names(alphas)), stringsAsFactors = FALSE
)
write.csv(do.call(rbind, Map(judge, cases$place, cases$method)), arguments[3], row.names = FALSE)
