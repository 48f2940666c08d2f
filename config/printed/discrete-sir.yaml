# What Amster (2020) prints. An empty value is a result that the paper only draws.
discrete.doubling_time: {where: "§7", printed: "10.740053"}
discrete.step1.susceptible: {where: "§8", printed: "99998.600004"}
discrete.step1.infected: {where: "§8", printed: "1.31996"}
discrete.step1.removed: {where: "§8", printed: "0.08"}
discrete.r0.1: {where: "§8", printed: "4.99995"}
discrete.r0.2: {where: "§8", printed: "1.799982"}
discrete.peak.1: {where: "§8", printed: ""}
discrete.peak_day.1: {where: "§8", printed: ""}
discrete.peak.2: {where: "§8", printed: ""}
discrete.peak_day.2: {where: "§8", printed: ""}
discrete.peak.3: {where: "§8", printed: ""}
discrete.peak_day.3: {where: "§8", printed: ""}
discrete.peak_share: {where: "§9", printed: ">=0.15"}
discrete.final_size: {where: "§9", printed: "0.80"}
