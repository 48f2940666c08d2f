# What González and San Martín (2020) print. An empty value is a result that we add.
identifiability.r0.1: {where: "Table 1", printed: "16.667"}
identifiability.r0.2: {where: "Table 1", printed: "8.333"}
identifiability.r0.3: {where: "Table 1", printed: "3.333"}
identifiability.re.1: {where: "Table 1", printed: "16.650"}
identifiability.re.2: {where: "Table 1", printed: "8.325"}
identifiability.re.3: {where: "Table 1", printed: "3.339"}
identifiability.imax.1: {where: "Table 1", printed: "771"}
identifiability.imax.2: {where: "Table 1", printed: "626"}
identifiability.imax.3: {where: "Table 1", printed: "339"}
identifiability.decline.re.1: {where: "§2.1.3", printed: "0.75"}
identifiability.decline.re.2: {where: "§2.1.3", printed: "0.37"}
identifiability.decline.re.3: {where: "§2.1.3", printed: "0.15"}
identifiability.shared.ratio: {where: "§2.2", printed: "0.0167"}
identifiability.shared.r0: {where: "§2.2", printed: "16.67"}
identifiability.shared.re: {where: "§2.2", printed: "16.68"}
identifiability.shared.peak: {where: "§2.2", printed: "767"}
identifiability.peak_day.1: {where: "§2.2", printed: "11"}
identifiability.peak_day.2: {where: "§2.2", printed: "22"}
identifiability.peak_day.3: {where: "§2.2", printed: "55"}
identifiability.duration.2: {where: "§2.2, Fig. 6", printed: "200"}
identifiability.duration.3: {where: "§2.2, Fig. 6", printed: "500"}
identifiability.determined.undated: {where: "§B.2", printed: ""}
identifiability.determined.dated: {where: "§B.2", printed: ""}
