# Notified cases by ISO week. The age `00+` is all ages, and `Deutschland` all the states.
source: Robert Koch-Institut (Germany)
exports:
  - headers: [Meldewoche, Region, Altersgruppe, Fallzahl]
    line_list: false
    columns:
      Meldewoche: week
      Region: place
      Altersgruppe: group
      Fallzahl: new_cases
      Region_Id: ignored
      Inzidenz: ignored
    weeks: iso
    totals: {Region: [Deutschland], Altersgruppe: [00+]}
