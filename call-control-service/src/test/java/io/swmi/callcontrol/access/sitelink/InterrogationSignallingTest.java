package io.swmi.callcontrol.access.sitelink;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.SiteId;
import io.swmi.common.messages.Tsi;
import org.junit.jupiter.api.Test;

/** A radio asks for its call retention (ETS 300 392-10-24, 4.2.2.1.4 and 4.2.3.1.2). */
class InterrogationSignallingTest {
    private static final Tsi RADIO = Tsi.of(Swmi.HOME, 1);

    private final SimulatedSites sites = new SimulatedSites();
    private final SiteId west = sites.site("west", sites.cell(2));

    @Test
    void theAnswerHasTheRadiosOwnGrantsAndTheGeneralOnesThatFillTheirGaps() {
        sites.radio(1, west);
        sites.provision(RADIO, "'crt':[{'services':['GROUP_SPEECH'],'min':1,'default':2,'max':3,'backward':false}]");
        sites.policy("'crt':[{'services':['INDIVIDUAL_SPEECH','GROUP_SPEECH','GROUP_DATA'],'max':1}]");

        expect(
                "",
                "{provided:true,grants:["
                        + "{services:[INDIVIDUAL_SPEECH,GROUP_DATA],min:0,max:1,default:0,forward:true,backward:true},"
                        + "{services:[GROUP_SPEECH],min:1,max:3,default:2,forward:true,backward:false}]}");
        expect(
                ",'service':'GROUP_DATA'",
                "{provided:true,grants:[{services:[GROUP_DATA],min:0,max:1,default:0,forward:true,backward:true}]}");
        expect(",'service':'INDIVIDUAL_DATA'", "{provided:false,grants:[],reason:BASIC_SERVICE_NOT_SUBSCRIBED}");
    }

    @Test
    void aBasicServiceThatTheRadioMayNotUseHasNoRetention() {
        sites.radio(1, west);
        sites.provision(RADIO, "'services':['GROUP_SPEECH']");

        expect(
                "",
                "{provided:true,grants:[{services:[GROUP_SPEECH],min:0,max:3,default:0,forward:true,backward:true}]}");
        expect(",'service':'GROUP_DATA'", "{provided:false,grants:[],reason:BASIC_SERVICE_NOT_SUBSCRIBED}");
    }

    @Test
    void aRadioWithNoGrantIsNotSubscribed() {
        sites.radio(1, west);
        sites.provision(RADIO, "'crt':[]");

        expect("", "{provided:false,grants:[],reason:NOT_SUBSCRIBED}");
    }

    @Test
    void aRadioMayAskAboutItsOwnGroupsOnlyAndNoGeneralGrantCountsForThem() {
        Tsi preset = sites.group("'crt':[{'default':2}]");
        Tsi plain = sites.group("");
        Tsi other = sites.group("'crt':[{'default':3}]");
        sites.radio(1, west, preset, plain);
        sites.policy("'crt':[{'max':1}]");

        expect(
                ",'group':" + preset.ssi(),
                "{provided:true,group:" + preset.ssi()
                        + ",grants:[{services:[GROUP_SPEECH,GROUP_DATA],min:0,max:2,default:2,forward:true,backward:true}]}");
        expect(",'group':" + plain.ssi(), "{provided:false,group:" + plain.ssi() + ",grants:[],reason:NOT_SUBSCRIBED}");
        expect(",'group':" + other.ssi(), "{provided:false,group:" + other.ssi() + ",grants:[],reason:UNAUTHORIZED}");
        expect(",'group':9999", "{provided:false,group:9999,grants:[],reason:UNAUTHORIZED}");
    }

    @Test
    void aFacilityIsForOneServiceAndForARadioOfItsSite() {
        sites.radio(1, west);

        assertThatThrownBy(() -> sites.send(west, "U-FACILITY", 1, "")).hasMessageContaining("ccbs");
        assertThatThrownBy(() -> sites.send(west, "U-FACILITY", 1, "'crt':'INTERROGATE','ccbs':'LIST'"))
                .hasMessageContaining("cannot go with ccbs");
        assertThatThrownBy(() -> sites.send(west, "U-FACILITY", 2, "'crt':'INTERROGATE'"))
                .hasMessageContaining("not registered at this site");
    }

    private void expect(String fields, String answer) {
        sites.send(west, "U-FACILITY", 1, "'crt':'INTERROGATE'" + fields)
                .expect("west <- D-FACILITY 1 ccbs=none crt=" + answer);
    }
}
