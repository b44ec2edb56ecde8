import { requireCoverageOf } from '../../support/coverage';
import './codes.cases';
import './keys.cases';
import './split-screen.cases';

requireCoverageOf('act5a');
