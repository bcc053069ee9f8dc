SELECT CONCAT('term-', t.tid) AS id, CONCAT('/taxonomy/term/', t.tid) AS system_path,
       t.name AS title, t.vid AS type, t.langcode, t.status, a.alias, 0 AS pathauto,
       (SELECT 1 FROM path_alias b
         WHERE b.path = a.path AND b.status = 1
           AND b.langcode IN (t.langcode, 'und')
           AND CASE WHEN b.langcode = a.langcode THEN b.id > a.id ELSE a.langcode = 'und' END
         LIMIT 1) AS superseded
  FROM taxonomy_term_field_data t
  JOIN path_alias a ON a.path = CONCAT('/taxonomy/term/', t.tid)
       AND a.status = 1 AND a.langcode IN (t.langcode, 'und')
 ORDER BY t.tid, t.langcode, a.id
