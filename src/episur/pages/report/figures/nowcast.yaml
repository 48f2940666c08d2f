none: There is no nowcast.
first: First reported
so_far: Reported so far
expected: Expected in the end
interval: 90% interval
daily: "{events} a day"
weekly: "{events} a week"
by_period: "{events} in each period"
delays: How counts fill in
delay: Days after the count's date
share: Reported (% of final)
record: Past nowcasts, and how they ended
latest: Latest {days} days
