# What a line list's headers and cells mean. Letter case, accents and punctuation are ignored.

date_words: [date, fecha, fec, data, dt, day, dia]

# A column of dates has the first kind for which its header holds one of these words.
dates:
  other: [birth, dob, nacimiento, nac, nasc, nascimento, recovery, recuperacion, recuperado,
    discharge, alta, egreso, vaccination, vaccine, vacuna, vacunacion, vacina, dose, dosis, update,
    updated, actualizacion, atualizacao, corte, travel, viaje, viagem, infection, exposure, contact,
    cierre, encerra, encerramento, closed, icu, uci, uti, intensivo, burial, isolation, aislamiento]
  deaths: [death, died, deceased, muerte, fallecimiento, fallecido, defuncion, def, obito]
  outcome: [outcome, desenlace, evolucion, evolucao, evoluca, desfecho]
  admissions: [admission, admitted, hospitalisation, hospitalization, hospitalised, hospitalized,
    internacion, internacao, interna, hospitalizacion, ingreso]
  onset: [onset, symptom, symptoms, sintoma, sintomas, fis, pri, ini, inicio, fiebre, rash]
  diagnosis: [result, results, resultado, diagnosis, diagnosed, diagnostico, confirmation,
    confirmed, confirmacion, confirmacao]
  sample: [sample, sampled, sampling, specimen, collection, swab, test, tested, muestra, toma,
    prueba, hisopado, coleta, amostra]
  notification: [notification, notified, notificacion, notificacao, notific, "not", apertura,
    consultation, consulta]
  report: [report, reported, reporting, reporte, informe, entry, entered, registro, carga, digita,
    digitacao, received, publication, publicacion]

# A header has one of these kinds if, less the filler, it is one of the kind's phrases.
filler: [de, del, da, do, la, of, the, in, en, tipo, type, final, resumen, summary, covid, flu]
headers:
  identifier: [id, uuid, uid, identifier, identificador, objectid, folio, id evento, record,
    record id, id registro, consecutivo]
  case identifier: [case id, caseid, id case, id caso, caso id, id evento caso, ideventocaso,
    patient id, id patient, id paciente, paciente id, person id, id persona, case number,
    case no, numero caso, nro caso, num caso, n caso, no caso, caso n, caso no, caso nro,
    nu notific, consecutive, epid, dni, rut, cpf, curp, cedula, documento, nro documento]
  personal: [patient, patient name, full name, first name, last name, surname, paciente,
    nombre paciente, nome paciente, nm pacient, nombres, apellido, apellidos, nombre y apellido,
    apellido y nombre, nombre completo, date birth, birth date, birthdate, dob, fecha nacimiento,
    data nascimento, dt nasc, address, direccion, domicilio, endereco, phone, telefono, telefone]
  age: [age, age years, edad, edad anos, idade, nu idade n, age group, grupo edad, faixa etaria]
  sex: [sex, gender, sexo, genero, cs sexo]
  year: [year, epi year, epiyear, ano, anio, nu ano, ano epidemiologico]
  week: [week, epi week, epiweek, year week, onset week, semana, se, semana epidemiologica,
    semana epi, sem pri, sem not]
  coordinates: [lat, lon, long, latitude, longitude, latitud, longitud, ubigeo, postcode, zip]
  classification: [classification, case classification, case status, case definition,
    clasificacion, clasificacion caso, classificacao, classi fin, estatus caso, estado caso, dx,
    confirmation status]
  result: [result, lab result, test result, pcr, pcr result, resultado, resultado lab,
    resultado laboratorio, resultado pcr, resultado prueba]
  confirmed: [confirmed, is confirmed, lab confirmed, confirmado]
  status: [status, estado, estatus, situacion, situacao, condicion, category, categoria]
  disease: [disease, disease name, condition, pathogen, virus, diagnosis, event, enfermedad,
    evento, evento nombre, nombre evento, patologia, diagnostico, agravo, id agravo, doenca, cod eve]
  origin: [origin, case origin, source, infection source, transmission, origen, origen caso,
    origem, contagio, procedencia, import status]
  imported: [imported, is imported, importado]
  outcome: [outcome, desenlace, evolucion, evolucao, desfecho]
  died: [died, death, dead, deceased, fallecido, obito]
  flag: [recovered, recuperado, hospitalised, hospitalized, admitted, hospitalizado, internado]

# A header that holds one of these words is `personal` too.
personal_words: [address, street, direccion, domicilio, calle, endereco, logradouro, logrado,
  surname, apellido, apellidos, sobrenome, phone, telefono, telefone, celular, email, correo,
  passport, pasaporte, ssn, cns]
# A cell that holds one of these words and a number is an address.
street_words: [street, st, road, rd, avenue, ave, av, avda, lane, drive, calle, avenida, carrera,
  cra, cll, pasaje, jiron, jr, manzana, mz, casa, rua, travessa, apt, apto]

# A header that holds one of these words, over numbers, may be a table's column of counts.
count_words: [cases, casos, count, counts, total, cantidad, quantidade, freq, frequency, deaths]
# Over 1, 2, 3 and so on, these number the rows.
row_numbers: ["", "n", "no", nro, num, numero, number, case, caso]

# Words round a place's header, the most preferred first.
place_qualifiers:
  - [residence, residencia, res, resi, home]
  - [name, nombre, nome, de, del, of]
  - [notification, notificacion, notificacao, "not", reporting, carga]
  - [code, codigo, cod, id, sg]
places: {entidad: 2, uf: 2, estado: 2}

# A cell has the first meaning for which it holds a word that starts so.
cells:
  discarded: [discard, descart, negativ, not a case, non case, no caso, no es caso, ruled out,
    excluded, invalid, not detect, no detect, nao detect, no reactiv, rejected]
  suspected: [suspect, sospech, suspeit, probable, provavel, possible, posible, pending, pendiente,
    en estudio, under investigation, em investigacao, inconclus, unconfirmed, not confirmed,
    no confirmad, sin confirm, nao confirmad]
  confirmed: [confirm, positiv, detect, reactiv]
  local: [no importad, not import, nao importad, non import, import related, relacionad, local,
    autocton, autochthon]
  imported: [import]
  died: [death, dead, died, deceased, fallecid, muert, defuncion, obito]
  alive: [alive, recover, recuperad, activ, leve, moderad, grave, mild, severe, vivo, cura]
affirmative: ["yes", "y", si, sim, s, "true", verdadero, "1"]
diseases: [dengue, zika, chikungunya, oropouche, covid, sars, influenza, gripe, rsv, vsr, measles,
  sarampion, sarampo, rubella, rubeola, malaria, cholera, colera, ebola, mpox, leptospirosis]
