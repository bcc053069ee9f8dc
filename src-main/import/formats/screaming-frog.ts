import type { MappedColumn } from '@shared/features/import/records';
import type { Format } from '../base/format';
import type { Source } from '../base/source';
import { hasColumns } from '../table/header-row';
import { headerKey } from '../table/headers';
import { readTable, splitTable } from '../table/read-table';
import { englishKey, reportAsObservations, withObservations } from './screaming-frog-answers';

/** The crawler's own measurements, which would put some sixty fields on every page. Custom extractions are kept. */
const MEASUREMENTS = [
  /length$|pixelwidth$|links$|bytes$|^(?:status|size|hash|urls|path\d|h\d\d|meta|xrobots|rel|httprel|amphtml|co2|carbon|sentence|average|flesch|readability|textratio|linkscore|oftotal|closest|no(?:near|semantic)|semantic|spelling|grammar|response|redirect|cookies|httpversion|mobilealt|urlencoded|crawl|folderdepth)/,
  /^(?:pixelbreite|largeuren|anchode|larghezza)|xrobots|amphtml$|flesch|semanti|quasid|^versione?http$|^langevon|^umleitungs/,
  /octets$|ducrawl$|^(?:statut$|longueur|liens|lienalt|empreinte|nombredephrases|moyenne|lisibilite|ratiotexte|profondeur|dutotal|correspondance|erreurs|hachage|tempsde|typederedir|adressecodee)/,
  /^(?:respuesta$|longitudde|enlaces|enlacealt|niveldeprof|profundidad|deltotal|coincidencia|semiduplicados|tiempode|tipod[ei]redir)/,
  /byte$|scansione$|^(?:url$|stato$|percorso\d|lunghezza|linkin(?:entrata|uscita)|linkalt|conteggiodellefrasi|mediadelle|leggibilita|rapportodi|profondita|erroridi|tempodi|cookie$|indirizzourl)/,
];

// A crawl's `Language` is what each page claims for itself; it does not pair pages as translations.
const isNoise = ({ name, role }: MappedColumn): boolean =>
  role === 'level' ||
  role === 'language' ||
  (role === 'field' && MEASUREMENTS.some((words) => words.test(headerKey(name))));

/** The reports All Redirects and Redirect Chains, which list no pages. */
const listsChains = (source: Source): boolean =>
  hasColumns(source, ['address', 'statuscode1', 'redirecturl1'], englishKey);

export const screamingFrog: Format = {
  id: 'screaming-frog',
  recognises: (source) => hasColumns(source, ['address', 'statuscode'], englishKey) || listsChains(source),
  async read(source, choices) {
    const { table, pause } = await splitTable(source);
    return choices.kind === 'observations' || listsChains(source)
      ? reportAsObservations(table, source.name, choices.site)
      : withObservations(await readTable(table, choices, pause, isNoise), table, source.name, choices.site);
  },
};
