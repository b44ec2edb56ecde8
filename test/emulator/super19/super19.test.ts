import { requireCoverageOf } from '../../support/coverage';
import './h19.cases';
import './regions.cases';
import './modes.cases';
import './additions.cases';
import './transmit.cases';
import './eighth-bit.cases';
import './vt100.cases';
import './keys.cases';

requireCoverageOf('super19');
