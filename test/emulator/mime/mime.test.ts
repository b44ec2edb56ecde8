import { requireCoverageOf } from '../../support/coverage';
import './functions.cases';
import './imitations.cases';
import './keys.cases';

requireCoverageOf('mime');
