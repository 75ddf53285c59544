<?xml version="1.0" encoding="UTF-8"?>
<!-- Sample of ftbtui. Invented sentences, written and labelled by a language model (model-labelled). Some defects are deliberate. -->
<text>
<SENT nb="1">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="musée" mph="ms" subcat="C">musée</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-P-ms" ei="NPms" lemma="Grenoble" mph="ms" subcat="P">Grenoble</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="accueillir" mph="Kms" subcat="">accueilli</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" compound="yes" ee="D-card-mp" ei="Dmp" lemma="12 000" mph="mp" subcat="card">
      <w catint="D">12</w>
      <w catint="D">000</w>
    </w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="visiteur" mph="mp" subcat="C">visiteurs</w>
  </NP>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="au cours de">
      <w catint="P">au</w>
      <w catint="D"/>
      <w catint="N">cours</w>
      <w catint="P">du</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="mois" mph="ms" subcat="C">mois</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="février" mph="ms" subcat="C">février</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="2">
  <NP fct="SUJ">
    <w cat="D" ee="D-ind-fp" ei="Dfp" lemma="un" mph="fp" subcat="ind">Des</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="pluie" mph="fp" subcat="C">pluies</w>
    <AP>
      <w cat="A" ee="A-qual-fp" ei="Afp" lemma="abondant" mph="fp" subcat="qual">abondantes</w>
    </AP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="être" mph="P3p" subcat="">sont</w>
    <w cat="V" ee="V--Kfp" ei="VKfp" lemma="attendre" mph="Kfp" subcat="">attendues</w>
  </VN>
  <NP fct="MOD">
    <w cat="D" ee="D-dem-ms" ei="Dms" lemma="ce" mph="ms" subcat="dem">ce</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="soir" mph="ms" subcat="C">soir</w>
  </NP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
    <NP>
      <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
      <w cat="N" ee="N-P-fp" ei="NPfp" lemma="Cévennes" mph="fp" subcat="P">Cévennes</w>
      <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
      <Srel>
        <NP fct="MOD">
          <w cat="PRO" ee="PRO-rel-3fp" ei="PRO3fp" lemma="où" mph="3fp" subcat="rel">où</w>
        </NP>
        <NP fct="SUJ">
          <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="sol" mph="mp" subcat="C">sols</w>
        </NP>
        <VN>
          <w cat="V" ee="V--P3p" ei="VP3p" lemma="être" mph="P3p" subcat="">sont</w>
        </VN>
        <w cat="ADV" ee="ADV" ei="ADV" lemma="déjà">déjà</w>
        <AP fct="ATS">
          <w cat="A" ee="A-qual-mp" ei="Amp" lemma="humide" mph="mp" subcat="qual">humides</w>
        </AP>
      </Srel>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="3">
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="«" subcat="W">«</w>
  <VN fct="SUJ">
    <w cat="CL" ee="CL-suj-1mp" ei="CL1mp" lemma="il" mph="1mp" subcat="suj">Nous</w>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
    <w cat="V" ee="V--P1p" ei="VP1p" lemma="avoir" mph="P1p" subcat="">avons</w>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="jamais" subcat="neg">jamais</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="douter" mph="Kms" subcat="">douté</w>
  </VN>
  <PP fct="DE-OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">de</w>
    <NP>
      <w cat="D" ee="D-poss-1fsp" ei="D1fsp" lemma="son" mph="1fsp" subcat="poss">notre</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="défense" mph="fs" subcat="C">défense</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="»" subcat="W">»</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="assurer" mph="P3s" subcat="">assure</w>
    </VN>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="entraîneur" mph="ms" subcat="C">entraîneur</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">des</w>
        <NP>
          <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
          <w cat="N" ee="N-C-fp" ei="NCfp" lemma="handballeur" mph="fp" subcat="C">handballeuses</w>
          <AP>
            <w cat="A" ee="A-qual-fp" ei="Afp" lemma="messin" mph="fp" subcat="qual">messines</w>
          </AP>
        </NP>
      </PP>
    </NP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="4">
  <NP>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="retour" mph="ms" subcat="C">Retour</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">des</w>
      <NP>
        <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="cigogne" mph="fp" subcat="C">cigognes</w>
      </NP>
    </PP>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="marais" mph="mp" subcat="C">marais</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">du</w>
          <NP>
            <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
            <w cat="N" ee="N-P-ms" ei="NPms" lemma="Cotentin" mph="ms" subcat="P">Cotentin</w>
          </NP>
        </PP>
      </NP>
    </PP>
  </NP>
</SENT>
<SENT nb="5">
  <NP fct="SUJ">
    <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">Une</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="équipe" mph="fs" subcat="C">équipe</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="biologiste" mph="mp" subcat="C">biologistes</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="chercher" mph="P3s" subcat="">cherche</w>
  </VN>
  <VPinf fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="comprendre" mph="W" subcat="">comprendre</w>
    </VN>
    <Ssub fct="OBJ">
      <w cat="ADV" ee="ADV-int" ei="ADV" lemma="comment" subcat="int">comment</w>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="abeille" mph="fp" subcat="C">abeilles</w>
      </NP>
      <VN>
        <w cat="V" ee="V--P3p" ei="VP3p" lemma="retrouver" mph="P3p" subcat="">retrouvent</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-poss-3fsp" ei="D3fsp" lemma="son" mph="3fsp" subcat="poss">leur</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="ruche" mph="fs" subcat="C">ruche</w>
      </NP>
      <PP fct="MOD">
        <w cat="P" ee="P" ei="P" lemma="par">par</w>
        <NP>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="temps" mph="ms" subcat="C">temps</w>
          <AP>
            <w cat="A" ee="A-qual-ms" ei="Ams" lemma="couvert" mph="ms" subcat="qual">couvert</w>
          </AP>
        </NP>
      </PP>
    </Ssub>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="6">
  <VPpart fct="MOD">
    <w cat="V" ee="V--Kfs" ei="VKfs" lemma="fermer" mph="Kfs" subcat="">Fermée</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="depuis">depuis</w>
      <NP>
        <w cat="D" ee="D-card-mp" ei="Dmp" lemma="trois" mph="mp" subcat="card">trois</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="an" mph="mp" subcat="C">ans</w>
      </NP>
    </PP>
    <PP>
      <w cat="P" compound="yes" ee="P" ei="P" lemma="en raison de">
        <w catint="P">en</w>
        <w catint="N">raison</w>
        <w catint="P">d'</w>
      </w>
      <NP>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="infiltration" mph="fp" subcat="C">infiltrations</w>
      </NP>
    </PP>
  </VPpart>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="bibliothèque" mph="fs" subcat="C">bibliothèque</w>
    <AP>
      <w cat="A" ee="A-qual-fs" ei="Afs" lemma="municipal" mph="fs" subcat="qual">municipale</w>
    </AP>
  </NP>
  <VN>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="rouvrir" mph="F3s" subcat="">rouvrira</w>
  </VN>
  <NP fct="MOD">
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="samedi" mph="ms" subcat="C">samedi</w>
  </NP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="avec">avec</w>
    <NP>
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="salle" mph="fs" subcat="C">salle</w>
      <VPpart>
        <w cat="V" ee="V--Kfs" ei="VKfs" lemma="réserver" mph="Kfs" subcat="">réservée</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="à">aux</w>
          <NP>
            <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
            <w cat="N" ee="N-C-mp" ei="NCmp" lemma="enfant" mph="mp" subcat="C">enfants</w>
          </NP>
        </PP>
      </VPpart>
      <COORD>
        <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
        <NP>
          <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="fonds" mph="ms" subcat="C">fonds</w>
          <PP>
            <w cat="P" ee="P" ei="P" lemma="de">de</w>
            <NP>
              <w cat="N" compound="yes" ee="N-C-fp" ei="NCfp" lemma="bande dessinée" mph="fp" subcat="C">
                <w catint="N">bandes</w>
                <w catint="A">dessinées</w>
              </w>
            </NP>
          </PP>
          <Srel>
            <NP fct="OBJ">
              <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="que" mph="3ms" subcat="rel">que</w>
            </NP>
            <NP fct="SUJ">
              <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
              <w cat="N" ee="N-C-mp" ei="NCmp" lemma="lecteur" mph="mp" subcat="C">lecteurs</w>
            </NP>
            <VN>
              <w cat="V" ee="V--I3p" ei="VI3p" lemma="réclamer" mph="I3p" subcat="">réclamaient</w>
            </VN>
            <PP fct="MOD">
              <w cat="P" ee="P" ei="P" lemma="depuis">depuis</w>
              <w cat="ADV" ee="ADV" ei="ADV" lemma="longtemps">longtemps</w>
            </PP>
          </Srel>
        </NP>
      </COORD>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="7">
  <VN fct="SUJ">
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="falloir" mph="P3s" subcat="">Faut</w>
    <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="il" mph="3ms" subcat="suj">-il</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="vraiment">vraiment</w>
  <VPinf fct="OBJ">
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="marcher" mph="W" subcat="">marcher</w>
    </VN>
    <NP fct="MOD">
      <w cat="D" ee="D-card-fs" ei="Dfs" lemma="un" mph="fs" subcat="card">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="heure" mph="fs" subcat="C">heure</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="par">par</w>
        <NP>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="jour" mph="ms" subcat="C">jour</w>
        </NP>
      </PP>
    </NP>
    <VPinf fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="pour">pour</w>
      <VN>
        <w cat="V" ee="V--W" ei="VW" lemma="rester" mph="W" subcat="">rester</w>
      </VN>
      <PP fct="ATS">
        <w cat="P" ee="P" ei="P" lemma="en">en</w>
        <NP>
          <w cat="A" ee="A-qual-fs" ei="Afs" lemma="bon" mph="fs" subcat="qual">bonne</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="santé" mph="fs" subcat="C">santé</w>
        </NP>
      </PP>
    </VPinf>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="?" subcat="S">?</w>
</SENT>
<SENT nb="8">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="conseil municipal" mph="ms" subcat="C">
      <w catint="N">conseil</w>
      <w catint="A">municipal</w>
    </w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="décider" mph="Kms" subcat="">décidé</w>
  </VN>
  <VPinf fct="OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">de</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="planter" mph="W" subcat="">planter</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="un" mph="mp" subcat="ind">des</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="tilleul" mph="mp" subcat="C">tilleuls</w>
    </NP>
    <PP fct="MOD">
      <w cat="P" compound="yes" ee="P" ei="P" lemma="le long de">
        <w catint="D">le</w>
        <w catint="N">long</w>
        <w catint="P">du</w>
      </w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="canal" mph="ms" subcat="C">canal</w>
      </NP>
    </PP>
    <COORD>
      <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
      <VPinf>
        <w cat="P" ee="P" ei="P" lemma="de">d'</w>
        <VN fct="MOD">
          <w cat="CL" ee="CL-obj-3ms" ei="CL3ms" lemma="y" mph="3ms" subcat="obj">y</w>
          <w cat="V" ee="V--W" ei="VW" lemma="installer" mph="W" subcat="">installer</w>
        </VN>
        <NP fct="OBJ">
          <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="quelque" mph="mp" subcat="ind">quelques</w>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="banc" mph="mp" subcat="C">bancs</w>
        </NP>
      </VPinf>
    </COORD>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="9">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="brouillard" mph="ms" subcat="C">brouillard</w>
  </NP>
  <VN>
    <w cat="CL" ee="CL-refl-3ms" ei="CL3ms" lemma="se" mph="3ms" subcat="refl">se</w>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="dissiper" mph="F3s" subcat="">dissipera</w>
  </VN>
  <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="peu à peu">
    <w catint="ADV">peu</w>
    <w catint="P">à</w>
    <w catint="ADV">peu</w>
  </w>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w>vallée</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
          <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Saône" mph="fs" subcat="P">Saône</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="puis" subcat="C">puis</w>
    <Sint>
      <NP fct="SUJ">
        <w cat="D" ee="D-ind-fp" ei="Dfp" lemma="un" mph="fp" subcat="ind">de</w>
        <w cat="A" ee="A-qual-fp" ei="Afp" lemma="large" mph="fp" subcat="qual">larges</w>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="éclaircie" mph="fp" subcat="C">éclaircies</w>
      </NP>
      <VN>
        <w cat="V" ee="V--F3p" ei="VF3p" lemma="gagner" mph="F3p" subcat="">gagneront</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
        <w cat="N" ee="N-P-ms" ei="NPms" lemma="Jura" mph="ms" subcat="P">Jura</w>
      </NP>
    </Sint>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="10">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="concours" mph="ms" subcat="C">concours</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="nouvelle" mph="fp" subcat="C">nouvelles</w>
      </NP>
    </PP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <Srel>
      <PP fct="A-OBJ">
        <w cat="P" ee="P" ei="P" lemma="à"/>
        <NP>
          <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="lequel" mph="3ms" subcat="rel">auquel</w>
        </NP>
      </PP>
      <VN>
        <w cat="V" ee="V--P3p" ei="VP3p" lemma="participer" mph="P3p" subcat="">participent</w>
      </VN>
      <NP fct="SUJ">
        <w cat="D" ee="D-card-mp" ei="Dmp" lemma="onze" mph="mp" subcat="card">onze</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="lycée" mph="mp" subcat="C">lycées</w>
      </NP>
    </Srel>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  </NP>
  <VN>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="avoir" mph="F3s" subcat="">aura</w>
  </VN>
  <PP fct="ATO">
    <w cat="P" ee="P" ei="P" lemma="pour">pour</w>
    <NP>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="thème" mph="ms" subcat="C">thème</w>
    </NP>
  </PP>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="nuit" mph="fs" subcat="C">nuit</w>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="11">
  <w cat="I" ee="I" ei="I" lemma="hélas">Hélas</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="neige" mph="fs" subcat="C">neige</w>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="tenir" mph="Kms" subcat="">tenu</w>
  </VN>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
    <Sint>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="luge" mph="fp" subcat="C">luges</w>
      </NP>
      <VN>
        <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
        <w cat="V" ee="V--Kms" ei="VKms" lemma="regagner" mph="Kms" subcat="">regagné</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="grenier" mph="mp" subcat="C">greniers</w>
      </NP>
    </Sint>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="12">
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="selon">Selon</w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="chercheur" mph="fs" subcat="C">chercheuse</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-dem-fp" ei="Dfp" lemma="ce" mph="fp" subcat="dem">ces</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="algue" mph="fp" subcat="C">algues</w>
    <AP>
      <w cat="A" ee="A-qual-fp" ei="Afp" lemma="microscopique" mph="fp" subcat="qual">microscopiques</w>
    </AP>
  </NP>
  <VN>
    <w cat="V" ee="V--C3p" ei="VC3p" lemma="pouvoir" mph="C3p" subcat="">pourraient</w>
  </VN>
  <VPinf fct="OBJ">
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="servir" mph="W" subcat="">servir</w>
    </VN>
    <VPinf fct="A-OBJ">
      <w cat="P" ee="P" ei="P" lemma="à">à</w>
      <VN>
        <w cat="V" ee="V--W" ei="VW" lemma="filtrer" mph="W" subcat="">filtrer</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
        <w cat="N" compound="yes" ee="N-C-fp" ei="NCfp" lemma="eaux usées" mph="fp" subcat="C">
          <w catint="N">eaux</w>
          <w catint="A">usées</w>
        </w>
      </NP>
    </VPinf>
  </VPinf>
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="sans que" subcat="S">
      <w catint="P">sans</w>
      <w catint="C">qu'</w>
    </w>
    <VN fct="SUJ">
      <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="on" mph="3ms" subcat="suj">on</w>
      <w cat="V" ee="V--S3s" ei="VS3s" lemma="avoir" mph="S3s" subcat="">ait</w>
    </VN>
    <NP fct="OBJ">
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="recours" mph="ms" subcat="C">recours</w>
    </NP>
    <PP fct="A-OBJ">
      <w cat="P" ee="P" ei="P" lemma="à">au</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="chlore" mph="ms" subcat="C">chlore</w>
      </NP>
    </PP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="13">
  <VPpart fct="MOD">
    <w cat="V" ee="V--Kmp" ei="VKmp" lemma="mener" mph="Kmp" subcat="">Menés</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-card-mp" ei="Dmp" lemma="dix" mph="mp" subcat="card">dix</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="point" mph="mp" subcat="C">points</w>
      </NP>
    </PP>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="à">à</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="pause" mph="fs" subcat="C">pause</w>
      </NP>
    </PP>
  </VPpart>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="rugbyman" mph="mp" subcat="C">rugbymen</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">d'</w>
      <NP>
        <w cat="N" ee="N-P-ms" ei="NPms" lemma="Aurillac" mph="ms" subcat="P">Aurillac</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="resserrer" mph="Kms" subcat="">resserré</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-poss-3mpp" ei="D3mpp" lemma="son" mph="3mpp" subcat="poss">leurs</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="rang" mph="mp" subcat="C">rangs</w>
  </NP>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
    <VN>
      <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="finir" mph="Kms" subcat="">fini</w>
    </VN>
    <VPinf fct="P-OBJ">
      <w cat="P" ee="P" ei="P" lemma="par">par</w>
      <VN>
        <w cat="CL" ee="CL-refl-3mp" ei="CL3mp" lemma="se" mph="3mp" subcat="refl">s'</w>
        <w cat="V" ee="V--W" ei="VW" lemma="imposer" mph="W" subcat="">imposer</w>
      </VN>
      <PP fct="MOD">
        <w cat="P" compound="yes" ee="P" ei="P" lemma="grâce à">
          <w catint="N">grâce</w>
          <w catint="P">à</w>
        </w>
        <NP>
          <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="essai" mph="ms" subcat="C">essai</w>
          <VPpart>
            <w cat="V" ee="V--Kms" ei="VKms" lemma="marquer" mph="Kms" subcat="">marqué</w>
            <PP>
              <w cat="P" ee="P" ei="P" lemma="sous">sous</w>
              <NP>
                <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
                <w cat="N" ee="N-C-mp" ei="NCmp" lemma="poteau" mph="mp" subcat="C">poteaux</w>
              </NP>
            </PP>
            <PP>
              <w cat="P" ee="P" ei="P" lemma="à">à</w>
              <NP>
                <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
                <w cat="A" ee="A-qual-fs" ei="Afs" lemma="dernier" mph="fs" subcat="qual">dernière</w>
                <w cat="N" ee="N-C-fs" ei="NCfs" lemma="minute" mph="fs" subcat="C">minute</w>
              </NP>
            </PP>
          </VPpart>
        </NP>
      </PP>
    </VPinf>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="14">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">L'</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="entrée" mph="fs" subcat="C">entrée</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="être" mph="P3s" subcat="">est</w>
  </VN>
  <AP fct="ATS">
    <w cat="A" ee="A-qual-fs" ei="Afs" lemma="gratuit" mph="fs" subcat="qual">gratuite</w>
  </AP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="mais" subcat="C">mais</w>
    <Sint>
      <VN fct="SUJ">
        <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="il" mph="3ms" subcat="suj">il</w>
        <w cat="V" ee="V--P3s" ei="VP3s" lemma="valoir" mph="P3s" subcat="">vaut</w>
      </VN>
      <w cat="ADV" ee="ADV" ei="ADV" lemma="mieux">mieux</w>
      <VPinf fct="OBJ">
        <VN>
          <w cat="V" ee="V--W" ei="VW" lemma="réserver" mph="W" subcat="">réserver</w>
        </VN>
      </VPinf>
    </Sint>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="15">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="pharmacien" mph="mp" subcat="C">pharmaciens</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="rappeler" mph="P3p" subcat="">rappellent</w>
  </VN>
  <Ssub fct="OBJ">
    <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">que</w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="médicament" mph="mp" subcat="C">médicaments</w>
      <AP>
        <w cat="A" ee="A-qual-mp" ei="Amp" lemma="périmé" mph="mp" subcat="qual">périmés</w>
      </AP>
    </NP>
    <VN>
      <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
      <w cat="V" ee="V--P3p" ei="VP3p" lemma="devoir" mph="P3p" subcat="">doivent</w>
    </VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
    <VPinf fct="OBJ">
      <VN>
        <w cat="V" ee="V--W" ei="VW" lemma="être" mph="W" subcat="">être</w>
        <w cat="V" ee="V--Kmp" ei="VKmp" lemma="jeter" mph="Kmp" subcat="">jetés</w>
      </VN>
      <PP fct="P-OBJ">
        <w cat="P" ee="P" ei="P" lemma="à">à</w>
        <NP>
          <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="poubelle" mph="fs" subcat="C">poubelle</w>
        </NP>
      </PP>
    </VPinf>
  </Ssub>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="mais" subcat="C">mais</w>
    <Sint>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="message" mph="ms" subcat="C">message</w>
      </NP>
      <VN>
        <w cat="V" ee="V--P3s" ei="VP3s" lemma="peiner" mph="P3s" subcat="">peine</w>
      </VN>
      <VPinf fct="A-OBJ">
        <w cat="P" ee="P" ei="P" lemma="à">à</w>
        <VN>
          <w cat="V" ee="V--W" ei="VW" lemma="passer" mph="W" subcat="">passer</w>
        </VN>
      </VPinf>
    </Sint>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="16">
  <NP fct="SUJ">
    <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">Un</w>
    <w cat="PREF" ee="PREF" ei="PREF" lemma="ex-">ex-</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="instituteur" mph="ms" subcat="C">instituteur</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-P-ms" ei="NPms" lemma="Figeac" mph="ms" subcat="P">Figeac</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="venir" mph="P3s" subcat="">vient</w>
  </VN>
  <VPinf fct="DE-OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">de</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="léguer" mph="W" subcat="">léguer</w>
    </VN>
    <PP fct="A-OBJ">
      <w cat="P" ee="P" ei="P" lemma="à">à</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="commune" mph="fs" subcat="C">commune</w>
      </NP>
    </PP>
    <NP fct="OBJ">
      <w cat="D" ee="D-poss-3fss" ei="D3fss" lemma="son" mph="3fss" subcat="poss">sa</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="collection" mph="fs" subcat="C">collection</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" compound="yes" ee="N-C-fp" ei="NCfp" lemma="carte postale" mph="fp" subcat="C">
            <w catint="N">cartes</w>
            <w catint="A">postales</w>
          </w>
        </NP>
      </PP>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="17">
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="à">À</w>
    <NP>
      <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Sète" mph="fs" subcat="P">Sète</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="amateur" mph="mp" subcat="C">amateurs</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="ET" ee="ET" ei="ET" lemma="street">street</w>
        <w cat="ET" ee="ET" ei="ET" lemma="art">art</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="découvrir" mph="P3p" subcat="">découvrent</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="fresque" mph="fp" subcat="C">fresques</w>
  </NP>
  <VPpart fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="en">en</w>
    <VN>
      <w cat="V" ee="V--G" ei="VG" lemma="suivre" mph="G" subcat="">suivant</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="ligne" mph="fs" subcat="C">ligne</w>
      <AP>
        <w cat="A" ee="A-qual-fs" ei="Afs" lemma="bleu" mph="fs" subcat="qual">bleue</w>
      </AP>
      <VPpart>
        <w cat="V" ee="V--Kfs" ei="VKfs" lemma="peindre" mph="Kfs" subcat="">peinte</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="à">au</w>
          <NP>
            <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="sol" mph="ms" subcat="C">sol</w>
          </NP>
        </PP>
      </VPpart>
    </NP>
  </VPpart>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="18">
  <NP fct="SUJ">
    <w cat="PRO" ee="PRO-neg-3ms" ei="PRO3ms" lemma="personne" mph="3ms" subcat="neg">Personne</w>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
    <w cat="CL" ee="CL-refl-3ms" ei="CL3ms" lemma="se" mph="3ms" subcat="refl">s'</w>
    <w cat="V" ee="V--I3s" ei="VI3s" lemma="attendre" mph="I3s" subcat="">attendait</w>
  </VN>
  <PP fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
      <w cat="A" ee="A-ind-ms" ei="Ams" lemma="tel" mph="ms" subcat="ind">tel</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="succès" mph="ms" subcat="C">succès</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="19">
  <Ssub fct="MOD">
    <w cat="C" ee="C-S" ei="CS" lemma="si" subcat="S">Si</w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="vent" mph="ms" subcat="C">vent</w>
    </NP>
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="faiblir" mph="P3s" subcat="">faiblit</w>
    </VN>
  </Ssub>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="voilier" mph="mp" subcat="C">voiliers</w>
  </NP>
  <VN>
    <w cat="V" ee="V--F3p" ei="VF3p" lemma="quitter" mph="F3p" subcat="">quitteront</w>
  </VN>
  <NP fct="OBJ">
    <w cat="N" compound="yes" ee="N-P-fs" ei="NPfs" lemma="La Rochelle" mph="fs" subcat="P">
      <w catint="D">La</w>
      <w catint="N">Rochelle</w>
    </w>
  </NP>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="demain">demain</w>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="aube" mph="fs" subcat="C">aube</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="20">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="archéologue" mph="mp" subcat="C">archéologues</w>
    <Srel>
      <NP fct="SUJ">
        <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="qui" mph="3mp" subcat="rel">qui</w>
      </NP>
      <VN>
        <w cat="V" ee="V--P3p" ei="VP3p" lemma="fouiller" mph="P3p" subcat="">fouillent</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
        <w cat="A" ee="A-qual-ms" ei="Ams" lemma="ancien" mph="ms" subcat="qual">ancien</w>
        <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="champ de foire" mph="ms" subcat="C">
          <w catint="N">champ</w>
          <w catint="P">de</w>
          <w catint="N">foire</w>
        </w>
      </NP>
    </Srel>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="mettre" mph="Kms" subcat="">mis</w>
  </VN>
  <PP fct="P-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">au</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="jour" mph="ms" subcat="C">jour</w>
    </NP>
  </PP>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="four" mph="ms" subcat="C">four</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="potier" mph="ms" subcat="C">potier</w>
      </NP>
    </PP>
    <COORD>
      <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
      <NP>
        <w cat="D" ee="D-ind-fp" ei="Dfp" lemma="un" mph="fp" subcat="ind">des</w>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="monnaie" mph="fp" subcat="C">monnaies</w>
        <AP>
          <w cat="A" ee="A-qual-fp" ei="Afp" lemma="romain" mph="fp" subcat="qual">romaines</w>
        </AP>
      </NP>
    </COORD>
    <COORD>
      <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
      <NP>
        <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="mosaïque" mph="fs" subcat="C">mosaïque</w>
        <Srel>
          <PP>
            <w cat="PRO" ee="PRO-rel-3fs" ei="PRO3fs" lemma="dont" mph="3fs" subcat="rel">dont</w>
          </PP>
          <NP fct="SUJ">
            <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
            <w cat="N" ee="N-C-fp" ei="NCfp" lemma="couleur" mph="fp" subcat="C">couleurs</w>
          </NP>
          <VN>
            <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
            <w cat="ADV" ee="ADV" ei="ADV" lemma="étonnamment">étonnamment</w>
            <w cat="ADV" ee="ADV" ei="ADV" lemma="bien">bien</w>
            <w cat="V" ee="V--Kms" ei="VKms" lemma="résister" mph="Kms" subcat="">résisté</w>
          </VN>
          <PP fct="A-OBJ">
            <w cat="P" ee="P" ei="P" lemma="à">à</w>
            <NP>
              <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
              <w cat="N" ee="N-C-fs" ei="NCfs" lemma="humidité" mph="fs" subcat="C">humidité</w>
            </NP>
          </PP>
        </Srel>
      </NP>
    </COORD>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="21">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="piscine" mph="fs" subcat="C">piscine</w>
  </NP>
  <VN>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="être" mph="F3s" subcat="">sera</w>
    <w cat="V" ee="V--Kfs" ei="VKfs" lemma="vider" mph="Kfs" subcat="">vidée</w>
  </VN>
  <NP fct="MOD">
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="lundi" mph="ms" subcat="C">lundi</w>
  </NP>
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="afin que" subcat="S">
      <w catint="P">afin</w>
      <w catint="C">que</w>
    </w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="technicien" mph="mp" subcat="C">techniciens</w>
    </NP>
    <VN>
      <w cat="V" ee="V--S3p" ei="VS3p" lemma="pouvoir" mph="S3p" subcat="">puissent</w>
    </VN>
    <VPinf fct="OBJ">
      <VN>
        <w cat="CL" ee="CL-obj-3fs" ei="CL3fs" lemma="en" mph="3fs" subcat="obj">en</w>
        <w cat="V" ee="V--W" ei="VW" lemma="vérifier" mph="W" subcat="">vérifier</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="carrelage" mph="ms" subcat="C">carrelage</w>
      </NP>
    </VPinf>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="22">
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="«" subcat="W">«</w>
  <VN fct="SUJ">
    <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="ce" mph="3ms" subcat="suj">C'</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="être" mph="P3s" subcat="">est</w>
  </VN>
  <NP fct="ATS">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="rôle" mph="ms" subcat="C">rôle</w>
    <AP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="ADV" ee="ADV" ei="ADV" lemma="plus">plus</w>
      <w cat="A" ee="A-qual-ms" ei="Ams" lemma="difficile" mph="ms" subcat="qual">difficile</w>
    </AP>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-poss-1fss" ei="D1fss" lemma="son" mph="1fss" subcat="poss">ma</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="carrière" mph="fs" subcat="C">carrière</w>
      </NP>
    </PP>
  </NP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="»" subcat="W">»</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="confier" mph="P3s" subcat="">confie</w>
    </VN>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="comédien" mph="fs" subcat="C">comédienne</w>
    </NP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="23">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="niveau" mph="ms" subcat="C">niveau</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">des</w>
      <NP>
        <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
        <w cat="N" compound="yes" ee="N-C-fp" ei="NCfp" lemma="nappe phréatique" mph="fp" subcat="C">
          <w catint="N">nappes</w>
          <w catint="A">phréatiques</w>
        </w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="remonter" mph="P3s" subcat="">remonte</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="lentement">lentement</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="bien que" subcat="S">
      <w catint="ADV">bien</w>
      <w catint="C">que</w>
    </w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="automne" mph="ms" subcat="C">automne</w>
    </NP>
    <VN>
      <w cat="V" ee="V--S3s" ei="VS3s" lemma="avoir" mph="S3s" subcat="">ait</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="être" mph="Kms" subcat="">été</w>
    </VN>
    <AP fct="ATS">
      <w cat="ADV" ee="ADV" ei="ADV" lemma="plutôt">plutôt</w>
      <w cat="A" ee="A-qual-ms" ei="Ams" lemma="sec" mph="ms" subcat="qual">sec</w>
    </AP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="24">
  <NP fct="SUJ">
    <w cat="D" compound="yes" ee="D-card-mp" ei="Dmp" lemma="deux cents" mph="mp" subcat="card">
      <w catint="D">Deux</w>
      <w catint="D">cents</w>
    </w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="choriste" mph="mp" subcat="C">choristes</w>
    <VPpart>
      <w cat="V" ee="V--Kmp" ei="VKmp" lemma="venir" mph="Kmp" subcat="">venus</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="A" ee="A-ind-fs" ei="Afs" lemma="tout" mph="fs" subcat="ind">toute</w>
          <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
          <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Bretagne" mph="fs" subcat="P">Bretagne</w>
        </NP>
      </PP>
    </VPpart>
  </NP>
  <VN>
    <w cat="V" ee="V--F3p" ei="VF3p" lemma="chanter" mph="F3p" subcat="">chanteront</w>
  </VN>
  <NP fct="MOD">
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="dimanche" mph="ms" subcat="C"/>
  </NP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="sous">sous</w>
    <NP>
      <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="halle" mph="fp" subcat="C">halles</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" ee="N-P-ms" ei="NPms" lemma="Questembert" mph="ms" subcat="P">Questembert</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="25">
  <NP fct="OBJ">
    <w cat="PRO" ee="PRO-int-3ms" ei="PRO3ms" lemma="que" mph="3ms" subcat="int">Que</w>
  </NP>
  <VN fct="SUJ">
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="savoir" mph="P3s" subcat="">sait</w>
    <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="on" mph="3ms" subcat="suj">-on</w>
  </VN>
  <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="au juste">
    <w catint="P">au</w>
    <w catint="D"/>
    <w catint="A">juste</w>
  </w>
  <PP fct="DE-OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">du</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="sommeil" mph="ms" subcat="C">sommeil</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">des</w>
        <NP>
          <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
          <w cat="N" ee="N-C-fp" ei="NCfp" lemma="pieuvre" mph="fp" subcat="C">pieuvres</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="?" subcat="S">?</w>
</SENT>
<SENT nb="26">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">L'</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="hôpital" mph="ms" subcat="C">hôpital</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-P-ms" ei="NPms" lemma="Nevers" mph="ms" subcat="P">Nevers</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="proposer" mph="P3s" subcat="">propose</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="désormais">désormais</w>
  <PP fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">aux</w>
    <NP>
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
      <w cat="A" ee="A-qual-mp" ei="Amp" lemma="jeune" mph="mp" subcat="qual">jeunes</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="parent" mph="mp" subcat="C">parents</w>
    </NP>
  </PP>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="un" mph="mp" subcat="ind">des</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="atelier" mph="mp" subcat="C">ateliers</w>
    <VPpart>
      <w cat="V" ee="V--Kmp" ei="VKmp" lemma="animer" mph="Kmp" subcat="">animés</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="par">par</w>
        <NP>
          <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
          <w cat="N" compound="yes" ee="N-C-fs" ei="NCfs" lemma="sage-femme" mph="fs" subcat="C">
            <w catint="A">sage</w>
            <w catint="PONCT">-</w>
            <w catint="N">femme</w>
          </w>
        </NP>
      </PP>
    </VPpart>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="27">
  <Ssub fct="MOD">
    <w cat="C" ee="C-S" ei="CS" lemma="lorsque" subcat="S">Lorsque</w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="A" ee="A-qual-fs" ei="Afs" lemma="dernier" mph="fs" subcat="qual">dernière</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="épicerie" mph="fs" subcat="C">épicerie</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">du</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="village" mph="ms" subcat="C">village</w>
        </NP>
      </PP>
    </NP>
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="baisser" mph="Kms" subcat="">baissé</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-poss-3mss" ei="D3mss" lemma="son" mph="3mss" subcat="poss">son</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="rideau" mph="ms" subcat="C">rideau</w>
    </NP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="habitant" mph="mp" subcat="C">habitants</w>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <Srel>
      <NP fct="SUJ">
        <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="qui" mph="3mp" subcat="rel">qui</w>
      </NP>
      <VN>
        <w cat="V" ee="V--I3p" ei="VI3p" lemma="refuser" mph="I3p" subcat="">refusaient</w>
      </VN>
      <VPinf fct="OBJ">
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <VN>
          <w cat="V" ee="V--W" ei="VW" lemma="parcourir" mph="W" subcat="">parcourir</w>
        </VN>
        <NP fct="OBJ">
          <w cat="D" ee="D-card-mp" ei="Dmp" lemma="quinze" mph="mp" subcat="card">quinze</w>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="kilomètre" mph="mp" subcat="C">kilomètres</w>
        </NP>
        <VPinf fct="MOD">
          <w cat="P" ee="P" ei="P" lemma="pour">pour</w>
          <VN>
            <w cat="V" ee="V--W" ei="VW" lemma="acheter" mph="W" subcat="">acheter</w>
          </VN>
          <NP fct="OBJ">
            <w cat="D" ee="D-part-ms" ei="Dms" lemma="du" mph="ms" subcat="part">du</w>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="pain" mph="ms" subcat="C">pain</w>
          </NP>
        </VPinf>
      </VPinf>
    </Srel>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="fonder" mph="Kms" subcat="">fondé</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="coopérative" mph="fs" subcat="C">coopérative</w>
    <Srel>
      <PP fct="MOD">
        <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
        <NP>
          <w cat="PRO" ee="PRO-rel-3fs" ei="PRO3fs" lemma="lequel" mph="3fs" subcat="rel">laquelle</w>
        </NP>
      </PP>
      <NP fct="SUJ">
        <w cat="PRO" ee="PRO-ind-3ms" ei="PRO3ms" lemma="chacun" mph="3ms" subcat="ind">chacun</w>
      </NP>
      <VN>
        <w cat="V" ee="V--P3s" ei="VP3s" lemma="tenir" mph="P3s" subcat="">tient</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="caisse" mph="fs" subcat="C">caisse</w>
      </NP>
      <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="à tour de rôle">
        <w catint="P">à</w>
        <w catint="N">tour</w>
        <w catint="P">de</w>
        <w catint="N">rôle</w>
      </w>
      <COORD>
        <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
        <VN>
          <w cat="V" ee="V--P3s" ei="VP3s" lemma="aider" mph="P3s" subcat="">aide</w>
        </VN>
        <VPinf fct="A-OBJ">
          <w cat="P" ee="P" ei="P" lemma="à">à</w>
          <VN>
            <w cat="V" ee="V--W" ei="VW" lemma="garnir" mph="W" subcat="">garnir</w>
          </VN>
          <NP fct="OBJ">
            <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
            <w cat="N" ee="N-C-mp" ei="NCmp" lemma="rayon" mph="mp" subcat="C">rayons</w>
          </NP>
        </VPinf>
      </COORD>
    </Srel>
  </NP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <VPpart fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="en">en</w>
    <VN>
      <w cat="V" ee="V--G" ei="VG" lemma="attendre" mph="G" subcat="">attendant</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="arrivée" mph="fs" subcat="C">arrivée</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">d'</w>
        <NP>
          <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="gérant" mph="ms" subcat="C">gérant</w>
        </NP>
      </PP>
    </NP>
  </VPpart>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="28">
  <NP>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="cyclisme" mph="ms" subcat="C">Cyclisme</w>
  </NP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma=":" subcat="W">:</w>
  <NP>
    <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="étape" mph="fs" subcat="C">étape</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="montagne" mph="fs" subcat="C">montagne</w>
      </NP>
    </PP>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="sous">sous</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="grêle" mph="fs" subcat="C">grêle</w>
      </NP>
    </PP>
  </NP>
</SENT>
<SENT nb="29">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="thermomètre" mph="ms" subcat="C">thermomètre</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="être" mph="P3s" subcat="">est</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="descendre" mph="Kms" subcat="">descendu</w>
  </VN>
  <PP fct="P-OBJ">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="au-dessous de">
      <w catint="P">au</w>
      <w catint="D"/>
      <w catint="PONCT">-</w>
      <w catint="ADV">dessous</w>
      <w catint="P">de</w>
    </w>
    <NP>
      <w cat="N" ee="N-card-ms" ei="Ncardms" lemma="zéro" mph="ms" subcat="card">zéro</w>
    </NP>
  </PP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="N" ee="N-P-ms" ei="NPms" lemma="Pontarlier" mph="ms" subcat="P">Pontarlier</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="MOD">
    <w cat="PRO" ee="PRO-dem-3ms" ei="PRO3ms" lemma="ce" mph="3ms" subcat="dem">ce</w>
    <Srel>
      <NP fct="SUJ">
        <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="qui" mph="3ms" subcat="rel">qui</w>
      </NP>
      <VN>
        <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
        <w cat="V" ee="V--P3s" ei="VP3s" lemma="arriver" mph="P3s" subcat="">arrive</w>
      </VN>
      <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="guère" subcat="neg">guère</w>
      <PP fct="MOD">
        <w cat="P" ee="P" ei="P" lemma="en">en</w>
        <NP>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="juin" mph="ms" subcat="C">juin</w>
        </NP>
      </PP>
    </Srel>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="30">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="bénévole" mph="mp" subcat="C">bénévoles</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="ramasser" mph="P3p" subcat="">ramassent</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="crapaud" mph="mp" subcat="C">crapauds</w>
  </NP>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="au bord de">
      <w catint="P">au</w>
      <w catint="D"/>
      <w catint="N">bord</w>
      <w catint="P">de</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="route" mph="fs" subcat="C">route</w>
    </NP>
  </PP>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
    <VN fct="OBJ">
      <w cat="CL" ee="CL-obj-3mp" ei="CL3mp" lemma="le" mph="3mp" subcat="obj">les</w>
      <w cat="V" ee="V--P3p" ei="VP3p" lemma="porter" mph="P3p" subcat="">portent</w>
    </VN>
    <PP fct="P-OBJ">
      <w cat="P" compound="yes" ee="P" ei="P" lemma="jusqu'à">
        <w catint="P">jusqu'</w>
        <w catint="P">à</w>
      </w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="étang" mph="ms" subcat="C">étang</w>
      </NP>
    </PP>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="31">
  <NP fct="SUJ">
    <w cat="D" ee="D-dem-ms" ei="Dms" lemma="ce" mph="ms" subcat="dem">Ce</w>
    <w cat="A" ee="A-ord-ms" ei="Ams" lemma="premier" mph="ms" subcat="ord">premier</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="roman" mph="ms" subcat="C">roman</w>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <AP>
      <w cat="A" ee="A-qual-ms" ei="Ams" lemma="drôle" mph="ms" subcat="qual">drôle</w>
      <COORD>
        <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
        <AP>
          <w cat="A" ee="A-qual-ms" ei="Ams" lemma="mélancolique" mph="ms" subcat="qual">mélancolique</w>
        </AP>
      </COORD>
    </AP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="ADV" ee="ADV" ei="ADV" lemma="déjà">déjà</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="être" mph="Kms" subcat="">été</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="traduire" mph="Kms" subcat="">traduit</w>
  </VN>
  <PP fct="P-OBJ">
    <w cat="P" ee="P" ei="P" lemma="en">en</w>
    <NP>
      <w cat="D" ee="D-card-fp" ei="Dfp" lemma="sept" mph="fp" subcat="card">sept</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="langue" mph="fp" subcat="C">langues</w>
    </NP>
  </PP>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
    <VN>
      <w cat="V" ee="V--F3s" ei="VF3s" lemma="faire" mph="F3s" subcat="">fera</w>
    </VN>
    <w cat="ADV" ee="ADV" ei="ADV" lemma="prochainement">prochainement</w>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="objet" mph="ms" subcat="C">objet</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">d'</w>
        <NP>
          <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="adaptation" mph="fs" subcat="C">adaptation</w>
          <AP>
            <w cat="A" ee="A-qual-fs" ei="Afs" lemma="radiophonique" mph="fs" subcat="qual">radiophonique</w>
          </AP>
        </NP>
      </PP>
    </NP>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="32">
  <VN fct="SUJ">
    <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="il" mph="3ms" subcat="suj">Il</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="rester" mph="P3s" subcat="">reste</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-fp" ei="Dfp" lemma="un" mph="fp" subcat="ind">des</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="place" mph="fp" subcat="C">places</w>
  </NP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="pour">pour</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="stage" mph="ms" subcat="C">stage</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">d'</w>
        <NP>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="escrime" mph="fs" subcat="C">escrime</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="33">
  <VPinf fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="après">Après</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="avoir" mph="W" subcat="">avoir</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="observer" mph="Kms" subcat="">observé</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="A" ee="A-ind-fs" ei="Afs" lemma="même" mph="fs" subcat="ind">même</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="étoile" mph="fs" subcat="C">étoile</w>
    </NP>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="pendant">pendant</w>
      <NP>
        <w cat="D" compound="yes" ee="D-card-mp" ei="Dmp" lemma="dix-huit" mph="mp" subcat="card">
          <w catint="D">dix</w>
          <w catint="PONCT">-</w>
          <w catint="D">huit</w>
        </w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="mois" mph="mp" subcat="C">mois</w>
      </NP>
    </PP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="astronome" mph="mp" subcat="C">astronomes</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="pic" mph="ms" subcat="C">pic</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">du</w>
          <NP>
            <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
            <w cat="N" ee="N-P-ms" ei="NPms" lemma="Midi" mph="ms" subcat="P">Midi</w>
          </NP>
        </PP>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="estimer" mph="P3p" subcat="">estiment</w>
  </VN>
  <Ssub fct="OBJ">
    <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">qu'</w>
    <NP fct="SUJ">
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="planète" mph="fs" subcat="C">planète</w>
      <AP>
        <w cat="A" ee="A-qual-fs" ei="Afs" lemma="géant" mph="fs" subcat="qual">géante</w>
      </AP>
    </NP>
    <VN fct="OBJ">
      <w cat="CL" ee="CL-obj-3fs" ei="CL3fs" lemma="le" mph="3fs" subcat="obj">l'</w>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="accompagner" mph="P3s" subcat="">accompagne</w>
    </VN>
  </Ssub>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="mais" subcat="C">mais</w>
    <Sint>
      <VN fct="SUJ">
        <w cat="CL" ee="CL-suj-3mp" ei="CL3mp" lemma="il" mph="3mp" subcat="suj">ils</w>
        <w cat="V" ee="V--P3p" ei="VP3p" lemma="attendre" mph="P3p" subcat="">attendent</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-ind-fp" ei="Dfp" lemma="un" mph="fp" subcat="ind">de</w>
        <w cat="A" ee="A-qual-fp" ei="Afp" lemma="nouveau" mph="fp" subcat="qual">nouvelles</w>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="mesure" mph="fp" subcat="C">mesures</w>
      </NP>
      <VPinf fct="MOD">
        <w cat="P" compound="yes" ee="P" ei="P" lemma="avant de">
          <w catint="P">avant</w>
          <w catint="P">de</w>
        </w>
        <VN>
          <w cat="V" ee="V--W" ei="VW" lemma="publier" mph="W" subcat="">publier</w>
        </VN>
        <NP fct="OBJ">
          <w cat="D" ee="D-poss-3mpp" ei="D3mpp" lemma="son" mph="3mpp" subcat="poss">leurs</w>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="résultat" mph="mp" subcat="C">résultats</w>
        </NP>
      </VPinf>
    </Sint>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="34">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="cantine" mph="fs" subcat="C">cantine</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="acheter" mph="P3s" subcat="">achète</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-poss-3fps" ei="D3fps" lemma="son" mph="3fps" subcat="poss">ses</w>
    <w cat="N" compound="yes" ee="N-C-fp" ei="NCfp" lemma="pomme de terre" mph="fp" subcat="C">
      <w catint="N">pommes</w>
      <w catint="P">de</w>
      <w catint="N">terre</w>
    </w>
  </NP>
  <PP fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="maraîcher" mph="ms" subcat="C">maraîcher</w>
      <VPpart>
        <w cat="V" ee="V--Kms" ei="VKms" lemma="installer" mph="Kms" subcat="">installé</w>
        <PP>
          <w cat="P" compound="yes" ee="P" ei="P" lemma="en face de">
            <w catint="P">en</w>
            <w catint="N">face</w>
            <w catint="P">de</w>
          </w>
          <NP>
            <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
            <w cat="N" ee="N-C-fs" ei="NCfs" lemma="école" mph="fs" subcat="C">école</w>
          </NP>
        </PP>
      </VPpart>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="MOD">
    <w cat="PRO" ee="PRO-dem-3ms" ei="PRO3ms" lemma="ce" mph="3ms" subcat="dem">ce</w>
    <Srel>
      <NP fct="SUJ">
        <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="qui" mph="3ms" subcat="rel">qui</w>
      </NP>
      <VN fct="A-OBJ">
        <w cat="CL" ee="CL-obj-3fs" ei="CL3fs" lemma="lui" mph="3fs" subcat="obj">lui</w>
        <w cat="V" ee="V--P3s" ei="VP3s" lemma="épargner" mph="P3s" subcat="">épargne</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="frais" mph="mp" subcat="C">frais</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">de</w>
          <NP>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="transport" mph="ms" subcat="C">transport</w>
          </NP>
        </PP>
      </NP>
    </Srel>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="35">
  <VN>
    <w cat="V" ee="V--Y2p" ei="VY2p" lemma="penser" mph="Y2p" subcat="">Pensez</w>
  </VN>
  <VPinf fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="boire" mph="W" subcat="">boire</w>
    </VN>
    <w cat="ADV" ee="ADV" ei="ADV" lemma="régulièrement">régulièrement</w>
  </VPinf>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
    <VN>
      <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
      <w cat="V" ee="V--Y2p" ei="VY2p" lemma="sortir" mph="Y2p" subcat="">sortez</w>
    </VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="à">aux</w>
      <NP>
        <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="heure" mph="fp" subcat="C">heures</w>
        <AP>
          <w cat="A" ee="A-qual-fp" ei="Afp" lemma="chaud" mph="fp" subcat="qual">chaudes</w>
        </AP>
      </NP>
    </PP>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="36">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="gardien" mph="fs" subcat="C">gardienne</w>
    <PONCT>
      <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    </PONCT>
    <VPpart>
      <w cat="V" ee="V--Kfs" ei="VKfs" lemma="toucher" mph="Kfs" subcat="">touchée</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="à">au</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="poignet" mph="ms" subcat="C">poignet</w>
        </NP>
      </PP>
    </VPpart>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  </NP>
  <VN>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="manquer" mph="F3s" subcat="">manquera</w>
  </VN>
  <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="sans doute">
    <w catint="P">sans</w>
    <w catint="N">doute</w>
  </w>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="quart de finale" mph="ms" subcat="C">
      <w catint="N">quart</w>
      <w catint="P">de</w>
      <w catint="N">finale</w>
    </w>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="37">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="jury" mph="ms" subcat="C">jury</w>
  </NP>
  <VN fct="A-OBJ">
    <w cat="CL" ee="CL-obj-3fs" ei="CL3fs" lemma="lui" mph="3fs" subcat="obj">lui</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="décerner" mph="Kms" subcat="">décerné</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="prix" mph="ms" subcat="C">prix</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="A" ee="A-qual-ms" ei="Ams" lemma="meilleur" mph="ms" subcat="qual">meilleur</w>
        <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="court métrage" mph="ms" subcat="C">
          <w catint="A">court</w>
          <w catint="N">métrage</w>
        </w>
      </NP>
    </PP>
  </NP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="unanimité" mph="fs" subcat="C">unanimité</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="38">
  <NP fct="SUJ">
    <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="près de">
      <w catint="ADV">Près</w>
      <w catint="P">de</w>
    </w>
    <w cat="D" ee="D-card-mp" ei="Dmp" lemma="40" mph="mp" subcat="card">40</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="%" mph="mp" subcat="C">%</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">des</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="collégien" mph="mp" subcat="C">collégiens</w>
        <VPpart>
          <w cat="V" ee="V--Kmp" ei="VKmp" lemma="interroger" mph="Kmp" subcat="">interrogés</w>
        </VPpart>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avouer" mph="P3p" subcat="">avouent</w>
  </VN>
  <Ssub fct="OBJ">
    <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">qu'</w>
    <VN fct="SUJ">
      <w cat="CL" ee="CL-suj-3mp" ei="CL3mp" lemma="il" mph="3mp" subcat="suj">ils</w>
      <w cat="V" ee="V--P3p" ei="VP3p" lemma="partir" mph="P3p" subcat="">partent</w>
    </VN>
    <PP fct="P-OBJ">
      <w cat="P" ee="P" ei="P" lemma="en">en</w>
      <NP>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="classe" mph="fs" subcat="C">classe</w>
      </NP>
    </PP>
    <VPinf fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="sans">sans</w>
      <VN>
        <w cat="V" ee="V--W" ei="VW" lemma="avoir" mph="W" subcat="">avoir</w>
        <w cat="V" ee="V--Kms" ei="VKms" lemma="déjeuner" mph="Kms" subcat="">déjeuné</w>
      </VN>
    </VPinf>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="39">
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="«" subcat="W">«</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="rivière" mph="fs" subcat="C">rivière</w>
  </NP>
  <VN fct="SUJ">
    <w cat="V" ee="V--I3s" ei="VI3s" lemma="être" mph="I3s" subcat="">était</w>
    <w cat="CL" ee="CL-suj-3fs" ei="CL3fs" lemma="il" mph="3fs" subcat="suj">-elle</w>
  </VN>
  <AP fct="ATS">
    <w cat="ADV" ee="ADV" ei="ADV" lemma="plus">plus</w>
    <w cat="A" ee="A-qual-fs" ei="Afs" lemma="propre" mph="fs" subcat="qual">propre</w>
  </AP>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="autrefois">autrefois</w>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="?" subcat="S">?</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="»" subcat="W">»</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="demander" mph="P3s" subcat="">demande</w>
    </VN>
    <NP fct="SUJ">
      <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="écolier" mph="ms" subcat="C">écolier</w>
    </NP>
    <PP fct="A-OBJ">
      <w cat="P" ee="P" ei="P" lemma="à">au</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="guide" mph="ms" subcat="C">guide</w>
      </NP>
    </PP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="40">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">L'</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="orgue" mph="ms" subcat="C">orgue</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="cathédrale" mph="fs" subcat="C">cathédrale</w>
      </NP>
    </PP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <AP>
      <w cat="A" ee="A-qual-ms" ei="Ams" lemma="muet" mph="ms" subcat="qual">muet</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="depuis">depuis</w>
        <NP>
          <w cat="N" ee="N-card-fs" ei="Ncardfs" lemma="1987" mph="fs" subcat="card">1987</w>
        </NP>
      </PP>
    </AP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="être" mph="Kms" subcat="">été</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="démonter" mph="Kms" subcat="">démonté</w>
  </VN>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="puis" subcat="C">puis</w>
    <VN>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="confier" mph="Kms" subcat="">confié</w>
    </VN>
    <PP fct="A-OBJ">
      <w cat="P" ee="P" ei="P" lemma="à">à</w>
      <NP>
        <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="un" mph="mp" subcat="ind">des</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="artisan" mph="mp" subcat="C">artisans</w>
        <AP>
          <w cat="A" ee="A-qual-mp" ei="Amp" lemma="alsacien" mph="mp" subcat="qual">alsaciens</w>
        </AP>
        <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
        <Srel>
          <PP fct="A-OBJ">
            <w cat="P" ee="P" ei="P" lemma="à"/>
            <NP>
              <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="lequel" mph="3mp" subcat="rel">auxquels</w>
            </NP>
          </PP>
          <VN fct="SUJ">
            <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="il" mph="3ms" subcat="suj">il</w>
            <w cat="V" ee="V--F3s" ei="VF3s" lemma="falloir" mph="F3s" subcat="">faudra</w>
          </VN>
          <NP fct="OBJ">
            <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="au moins">
              <w catint="P">au</w>
              <w catint="D"/>
              <w catint="ADV">moins</w>
            </w>
            <w cat="D" ee="D-card-mp" ei="Dmp" lemma="deux" mph="mp" subcat="card">deux</w>
            <w cat="N" ee="N-C-mp" ei="NCmp" lemma="hiver" mph="mp" subcat="C">hivers</w>
          </NP>
          <VPinf fct="MOD">
            <w cat="P" ee="P" ei="P" lemma="pour">pour</w>
            <VN>
              <w cat="V" ee="V--W" ei="VW" lemma="nettoyer" mph="W" subcat="">nettoyer</w>
            </VN>
            <NP fct="OBJ">
              <w cat="D" ee="D-poss-3mps" ei="D3mps" lemma="son" mph="3mps" subcat="poss">ses</w>
              <w cat="D" compound="yes" ee="D-card-mp" ei="Dmp" lemma="3 200" mph="mp" subcat="card">
                <w catint="D">3</w>
                <w catint="D">200</w>
              </w>
              <w cat="N" ee="N-C-mp" ei="NCmp" lemma="tuyau" mph="mp" subcat="C">tuyaux</w>
            </NP>
          </VPinf>
        </Srel>
      </NP>
    </PP>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="41">
  <NP fct="MOD">
    <w cat="D" ee="D-dem-fs" ei="Dfs" lemma="ce" mph="fs" subcat="dem">Cette</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="année" mph="fs" subcat="C">année</w>
  </NP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="vendange" mph="fp" subcat="C">vendanges</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="commencer" mph="Kms" subcat="">commencé</w>
  </VN>
  <AdP fct="MOD">
    <w cat="ADV" ee="ADV" ei="ADV" lemma="beaucoup">beaucoup</w>
    <w cat="ADV" ee="ADV" ei="ADV" lemma="plus">plus</w>
    <w cat="ADV" ee="ADV" ei="ADV" lemma="tôt">tôt</w>
  </AdP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-P-ms" ei="NPms" lemma="Roussillon" mph="ms" subcat="P">Roussillon</w>
      <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
      <Srel>
        <NP fct="MOD">
          <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="où" mph="3ms" subcat="rel">où</w>
        </NP>
        <VN fct="SUJ">
          <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="on" mph="3ms" subcat="suj">l'on</w>
          <w cat="V" ee="V--P3s" ei="VP3s" lemma="couper" mph="P3s" subcat="">coupe</w>
        </VN>
        <NP fct="OBJ">
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="raisin" mph="ms" subcat="C">raisin</w>
        </NP>
        <PP fct="MOD">
          <w cat="P" ee="P" ei="P" lemma="à">à</w>
          <NP>
            <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
            <w cat="N" ee="N-C-fs" ei="NCfs" lemma="lueur" mph="fs" subcat="C">lueur</w>
            <PP>
              <w cat="P" ee="P" ei="P" lemma="de">des</w>
              <NP>
                <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
                <w cat="N" ee="N-C-fp" ei="NCfp" lemma="lampe" mph="fp" subcat="C">lampes</w>
                <AP>
                  <w cat="A" ee="A-qual-fp" ei="Afp" lemma="frontal" mph="fp" subcat="qual">frontales</w>
                </AP>
              </NP>
            </PP>
          </NP>
        </PP>
      </Srel>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="42">
  <NP fct="SUJ">
    <w cat="D" ee="D-neg-ms" ei="Dms" lemma="aucun" mph="ms" subcat="neg">Aucun</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="bateau" mph="ms" subcat="C">bateau</w>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="desservir" mph="F3s" subcat="">desservira</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="île" mph="fs" subcat="C">île</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Groix" mph="fs" subcat="P">Groix</w>
      </NP>
    </PP>
  </NP>
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="tant que" subcat="S">
      <w catint="ADV">tant</w>
      <w catint="C">que</w>
    </w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="houle" mph="fs" subcat="C">houle</w>
    </NP>
    <VN>
      <w cat="V" ee="V--F3s" ei="VF3s" lemma="rester" mph="F3s" subcat="">restera</w>
    </VN>
    <AP fct="ATS">
      <w cat="ADV" ee="ADV" ei="ADV" lemma="aussi">aussi</w>
      <w cat="A" ee="A-qual-fs" ei="Afs" lemma="fort" mph="fs" subcat="qual">forte</w>
    </AP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="43">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="riverain" mph="mp" subcat="C">riverains</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="juger" mph="P3p" subcat="">jugent</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="A" ee="A-qual-fs" ei="Afs" lemma="nouveau" mph="fs" subcat="qual">nouvelle</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="passerelle" mph="fs" subcat="C">passerelle</w>
  </NP>
  <AP fct="ATO">
    <w cat="A" ee="A-qual-fs" ei="Afs" lemma="élégant" mph="fs" subcat="qual">élégante</w>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <COORD>
      <w cat="C" ee="C-C" ei="CC" lemma="mais" subcat="C">mais</w>
      <AP>
        <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="un peu">
          <w catint="D">un</w>
          <w catint="ADV">peu</w>
        </w>
        <w cat="A" ee="A-qual-fs" ei="Afs" lemma="étroit" mph="fs" subcat="qual">étroite</w>
      </AP>
    </COORD>
  </AP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="pour">pour</w>
    <NP>
      <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="poussette" mph="fp" subcat="C">poussettes</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
>
<SENT nb="44">
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="dans">Dans</w>
    <NP>
      <w cat="D" ee="D-dem-ms" ei="Dms" lemma="ce" mph="ms" subcat="dem">ce</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="laboratoire" mph="ms" subcat="C">laboratoire</w>
      <AP>
        <w cat="A" ee="A-qual-ms" ei="Ams" lemma="toulousain" mph="ms" subcat="qual">toulousain</w>
      </AP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="robot" mph="ms" subcat="C">robot</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="apprendre" mph="P3s" subcat="">apprend</w>
  </VN>
  <VPinf fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="cueillir" mph="W" subcat="">cueillir</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-ind-fp" ei="Dfp" lemma="un" mph="fp" subcat="ind">des</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="fraise" mph="fp" subcat="C">fraises</w>
    </NP>
    <VPinf fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="sans">sans</w>
      <VN fct="OBJ">
        <w cat="CL" ee="CL-obj-3fp" ei="CL3fp" lemma="le" mph="3fp" subcat="obj">les</w>
        <w cat="V" ee="V--W" ei="VW" lemma="écraser" mph="W" subcat="">écraser</w>
      </VN>
    </VPinf>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="45">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="feu d'artifice" mph="ms" subcat="C">
      <w catint="N">feu</w>
      <w catint="P">d'</w>
      <w catint="N">artifice</w>
    </w>
  </NP>
  <VN>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="être" mph="F3s" subcat="">sera</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="tirer" mph="Kms" subcat="">tiré</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="depuis">depuis</w>
    <NP>
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="rempart" mph="mp" subcat="C">remparts</w>
    </NP>
  </PP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="vers">vers</w>
    <NP>
      <w cat="D" ee="D-card-fp" ei="Dfp" lemma="23" mph="fp" subcat="card">23</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="heure" mph="fp" subcat="C">heures</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="à moins que" subcat="S">
      <w catint="P">à</w>
      <w catint="ADV">moins</w>
      <w catint="C">que</w>
    </w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="mistral" mph="ms" subcat="C">mistral</w>
    </NP>
    <VN>
      <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
      <w cat="CL" ee="CL-refl-3ms" ei="CL3ms" lemma="se" mph="3ms" subcat="refl">se</w>
      <w cat="V" ee="V--S3s" ei="VS3s" lemma="lever" mph="S3s" subcat="">lève</w>
    </VN>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="46">
  <NP>
    <w cat="D" ee="D-excl-fs" ei="Dfs" lemma="quel" mph="fs" subcat="excl">Quelle</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="soirée" mph="fs" subcat="C">soirée</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="pour">pour</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="basketteur" mph="mp" subcat="C">basketteurs</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">de</w>
          <NP>
            <w cat="N" ee="N-P-ms" ei="NPms" lemma="Cholet" mph="ms" subcat="P">Cholet</w>
          </NP>
        </PP>
      </NP>
    </PP>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="!" subcat="S">!</w>
</SENT>
<SENT nb="47">
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="«" subcat="W">«</w>
  <VN fct="SUJ">
    <w cat="CL" ee="CL-suj-1fs" ei="CL1fs" lemma="il" mph="1fs" subcat="suj">Je</w>
    <w cat="V" ee="V--P1s" ei="VP1s" lemma="voir" mph="P1s" subcat="">vois</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="un" mph="mp" subcat="ind">des</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="patient" mph="mp" subcat="C">patients</w>
    <Srel>
      <NP fct="SUJ">
        <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="qui" mph="3mp" subcat="rel">qui</w>
      </NP>
      <VN>
        <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
        <w cat="V" ee="V--I3p" ei="VI3p" lemma="oser" mph="I3p" subcat="">osaient</w>
      </VN>
      <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="plus" subcat="neg">plus</w>
      <VPinf fct="OBJ">
        <VN>
          <w cat="V" ee="V--W" ei="VW" lemma="monter" mph="W" subcat="">monter</w>
        </VN>
        <NP fct="OBJ">
          <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="escalier" mph="ms" subcat="C">escalier</w>
        </NP>
      </VPinf>
      <COORD>
        <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
        <Srel>
          <NP fct="SUJ">
            <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="qui" mph="3mp" subcat="rel">qui</w>
          </NP>
          <VN>
            <w cat="V" ee="V--P3p" ei="VP3p" lemma="danser" mph="P3p" subcat="">dansent</w>
          </VN>
          <w cat="ADV" ee="ADV" ei="ADV" lemma="aujourd'hui">aujourd'hui</w>
          <NP fct="OBJ">
            <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="tango" mph="ms" subcat="C">tango</w>
          </NP>
        </Srel>
      </COORD>
    </Srel>
  </NP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="»" subcat="W">»</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <VN>
      <w cat="CL" ee="CL-refl-3fs" ei="CL3fs" lemma="se" mph="3fs" subcat="refl">se</w>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="réjouir" mph="P3s" subcat="">réjouit</w>
    </VN>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="kinésithérapeute" mph="fs" subcat="C">kinésithérapeute</w>
      <VPpart>
        <w cat="V" ee="V--Kfs" ei="VKfs" lemma="charger" mph="Kfs" subcat="">chargée</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">du</w>
          <NP>
            <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="programme" mph="ms" subcat="C">programme</w>
          </NP>
        </PP>
      </VPpart>
    </NP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="48">
  <NP fct="SUJ">
    <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">Un</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="couple" mph="ms" subcat="C">couple</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="faucon" mph="mp" subcat="C">faucons</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="CL" ee="CL-refl-3ms" ei="CL3ms" lemma="se" mph="3ms" subcat="refl">s'</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="être" mph="P3s" subcat="">est</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="établir" mph="Kms" subcat="">établi</w>
  </VN>
  <PP fct="P-OBJ">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="au sommet de">
      <w catint="P">au</w>
      <w catint="D"/>
      <w catint="N">sommet</w>
      <w catint="P">du</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
      <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="château d'eau" mph="ms" subcat="C">
        <w catint="N">château</w>
        <w catint="P">d'</w>
        <w catint="N">eau</w>
      </w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="à l'abri de">
      <w catint="P">à</w>
      <w catint="D">l'</w>
      <w catint="N">abri</w>
      <w catint="P">des</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="curieux" mph="mp" subcat="C">curieux</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="49">
  <VPinf fct="SUJ">
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="restaurer" mph="W" subcat="">Restaurer</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="tapisserie" mph="fs" subcat="C">tapisserie</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="D" ee="D-dem-fs" ei="Dfs" lemma="ce" mph="fs" subcat="dem">cette</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="taille" mph="fs" subcat="C">taille</w>
        </NP>
      </PP>
    </NP>
  </VPinf>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="exiger" mph="P3s" subcat="">exige</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" compound="yes" ee="D-part-fs" ei="Dfs" lemma="du" mph="fs" subcat="part">
      <w catint="P">de</w>
      <w catint="D">la</w>
    </w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="patience" mph="fs" subcat="C">patience</w>
    <COORD>
      <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
      <NP>
        <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="un" mph="mp" subcat="ind">de</w>
        <AP>
          <w cat="ADV" ee="ADV" ei="ADV" lemma="très">très</w>
          <w cat="A" ee="A-qual-mp" ei="Amp" lemma="bon" mph="mp" subcat="qual">bons</w>
        </AP>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="œil" mph="mp" subcat="C">yeux</w>
      </NP>
    </COORD>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="50">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="soleil" mph="ms" subcat="C">soleil</w>
  </NP>
  <VN>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="dominer" mph="F3s" subcat="">dominera</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Provence" mph="fs" subcat="P">Provence</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="tandis que" subcat="S">
      <w catint="ADV">tandis</w>
      <w catint="C">que</w>
    </w>
    <NP fct="SUJ">
      <w cat="D" ee="D-ind-fp" ei="Dfp" lemma="un" mph="fp" subcat="ind">des</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="averse" mph="fp" subcat="C">averses</w>
    </NP>
    <VN>
      <w cat="V" ee="V--F3p" ei="VF3p" lemma="traverser" mph="F3p" subcat="">traverseront</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Normandie" mph="fs" subcat="P">Normandie</w>
      <COORD>
        <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
        <NP>
          <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
          <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Picardie" mph="fs" subcat="P">Picardie</w>
        </NP>
      </COORD>
    </NP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="51">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="doyen" mph="fs" subcat="C">doyenne</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="club" mph="ms" subcat="C">club</w>
      </NP>
    </PP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <NP>
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="A" ee="A-qual-fs" ei="Afs" lemma="ancien" mph="fs" subcat="qual">ancienne</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="facteur" mph="fs" subcat="C">factrice</w>
    </NP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="nager" mph="P3s" subcat="">nage</w>
  </VN>
  <w cat="unknown" ee="ADV" ei="ADV" lemma="encore">encore</w>
  <NP fct="MOD">
    <w cat="A" ee="A-ind-mp" ei="Amp" lemma="tout" mph="mp" subcat="ind">tous</w>
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="matin" mph="mp" subcat="C">matins</w>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="52">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="déchet" mph="mp" subcat="C">déchets</w>
    <AP>
      <w cat="A" ee="A-qual-mp" ei="Amp" lemma="vert" mph="mp" subcat="qual">verts</w>
    </AP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="(" subcat="W">(</w>
    <NP>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="feuille" mph="fp" subcat="C">feuilles</w>
      <COORD>
        <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
        <NP>
          <w cat="N" ee="N-C-fp" ei="NCfp" lemma="branche" mph="fp" subcat="C">branches</w>
        </NP>
      </COORD>
      <COORD>
        <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
        <NP>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="gazon" mph="ms" subcat="C">gazon</w>
        </NP>
      </COORD>
    </NP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma=")" subcat="W">)</w>
  </NP>
  <VN>
    <w cat="V" ee="V--F3p" ei="VF3p" lemma="être" mph="F3p" subcat="">seront</w>
    <w cat="V" ee="V--Kmp" ei="VKmp" lemma="collecter" mph="Kmp" subcat="">collectés</w>
  </VN>
  <NP fct="MOD">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="jeudi" mph="ms" subcat="C">jeudi</w>
  </NP>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="à partir de">
      <w catint="P">à</w>
      <w catint="V">partir</w>
      <w catint="P">du</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
      <w cat="A" ee="A-card-ms" ei="Ams" lemma="3" mph="ms" subcat="card">3</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="avril" mph="ms" subcat="C">avril</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="53">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">L'</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="expérience" mph="fs" subcat="C">expérience</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="échouer" mph="Kms" subcat="">échoué</w>
  </VN>
  <NP fct="MOD">
    <w cat="D" ee="D-card-fp" ei="Dfp" lemma="deux" mph="fp" subcat="card">deux</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="fois" mph="fp" subcat="C">fois</w>
  </NP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma=";" subcat="W">;</w>
  <Sint>
    <VN fct="SUJ">
      <w cat="CL" ee="CL-suj-3fs" ei="CL3fs" lemma="il" mph="3fs" subcat="suj">elle</w>
      <w cat="V" ee="V--F3s" ei="VF3s" lemma="être" mph="F3s" subcat="">sera</w>
      <w cat="ADV" ee="ADV" ei="ADV" lemma="pourtant">pourtant</w>
      <w cat="V" ee="V--Kfs" ei="VKfs" lemma="reconduire" mph="Kfs" subcat="">reconduite</w>
    </VN>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="54">
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="faute de">
      <w catint="N">Faute</w>
      <w catint="P">de</w>
    </w>
    <NP>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="salle" mph="fs" subcat="C">salle</w>
      <AP>
        <w cat="A" ee="A-qual-fs" ei="Afs" lemma="disponible" mph="fs" subcat="qual">disponible</w>
      </AP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="troupe" mph="fs" subcat="C">troupe</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="répéter" mph="P3s" subcat="">répète</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
    <NP>
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="grange" mph="fs" subcat="C">grange</w>
      <Srel>
        <NP fct="OBJ">
          <w cat="PRO" ee="PRO-rel-3fs" ei="PRO3fs" lemma="que" mph="3fs" subcat="rel">que</w>
        </NP>
        <VN fct="A-OBJ">
          <w cat="CL" ee="CL-obj-3fs" ei="CL3fs" lemma="lui" mph="3fs" subcat="obj">lui</w>
          <w cat="V" ee="V--P3s" ei="VP3s" lemma="prêter" mph="P3s" subcat="">prête</w>
        </VN>
        <NP fct="SUJ">
          <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="éleveur" mph="ms" subcat="C">éleveur</w>
        </NP>
      </Srel>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="si bien que" subcat="S">
      <w catint="ADV">si</w>
      <w catint="ADV">bien</w>
      <w catint="C">que</w>
    </w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="tirade" mph="fp" subcat="C">tirades</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">du</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
          <w cat="A" ee="A-ord-ms" ei="Ams" lemma="troisième" mph="ms" subcat="ord">troisième</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="acte" mph="ms" subcat="C">acte</w>
        </NP>
      </PP>
    </NP>
    <VN>
      <w cat="V" ee="V--P3p" ei="VP3p" lemma="être" mph="P3p" subcat="">sont</w>
      <w cat="ADV" ee="ADV" ei="ADV" lemma="parfois">parfois</w>
      <w cat="V" ee="V--Kfp" ei="VKfp" lemma="couvrir" mph="Kfp" subcat="">couvertes</w>
    </VN>
    <PP fct="P-OBJ">
      <w cat="P" ee="P" ei="P" lemma="par">par</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="bêlement" mph="mp" subcat="C">bêlements</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">des</w>
          <NP>
            <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
            <w cat="N" ee="N-C-fp" ei="NCfp" lemma="brebis" mph="fp" subcat="C">brebis</w>
          </NP>
        </PP>
      </NP>
    </PP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="55">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="collecte" mph="fs" subcat="C">collecte</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="sang" mph="ms" subcat="C">sang</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="CL" ee="CL-refl-3fs" ei="CL3fs" lemma="se" mph="3fs" subcat="refl">se</w>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="tenir" mph="F3s" subcat="">tiendra</w>
  </VN>
  <PP fct="P-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" compound="yes" ee="N-C-fs" ei="NCfs" lemma="salle des fêtes" mph="fs" subcat="C">
        <w catint="N">salle</w>
        <w catint="P">des</w>
        <w catint="D"/>
        <w catint="N">fêtes</w>
      </w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="avec">avec</w>
    <NP>
      <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="rendez-vous" mph="ms" subcat="C">
        <w catint="V">rendez</w>
        <w catint="PONCT">-</w>
        <w catint="PRO">vous</w>
      </w>
      <AP>
        <w cat="A" ee="A-qual-ms" ei="Ams" lemma="obligatoire" mph="ms" subcat="qual">obligatoire</w>
      </AP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="56">
  <w cat="ADV" ee="ADV-int" ei="ADV" lemma="pourquoi" subcat="int">Pourquoi</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="hirondelle" mph="fp" subcat="C">hirondelles</w>
  </NP>
  <VN fct="SUJ">
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="bouder" mph="P3p" subcat="">boudent</w>
    <w cat="CL" ee="CL-suj-3fp" ei="CL3fp" lemma="il" mph="3fp" subcat="suj">-elles</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="quartier" mph="mp" subcat="C">quartiers</w>
    <AP>
      <w cat="A" ee="A-qual-mp" ei="Amp" lemma="neuf" mph="mp" subcat="qual">neufs</w>
    </AP>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="?" subcat="S">?</w>
</SENT>
<SENT nb="57">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="glacier" mph="ms" subcat="C">glacier</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="perdre" mph="Kms" subcat="">perdu</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-card-mp" ei="Dmp" lemma="2,5" mph="mp" subcat="card">2,5</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="mètre" mph="mp" subcat="C">mètres</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">d'</w>
      <NP>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="épaisseur" mph="fs" subcat="C">épaisseur</w>
      </NP>
    </PP>
  </NP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="en">en</w>
    <NP>
      <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
      <w cat="A" ee="A-qual-ms" ei="Ams" lemma="seul" mph="ms" subcat="qual">seul</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="été" mph="ms" subcat="C">été</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="d'après">
      <w catint="P">d'</w>
      <w catint="P">après</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="relevé" mph="mp" subcat="C">relevés</w>
      <VPpart>
        <w cat="V" ee="V--Kmp" ei="VKmp" lemma="effectuer" mph="Kmp" subcat="">effectués</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="en">en</w>
          <NP>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="septembre" mph="ms" subcat="C">septembre</w>
          </NP>
        </PP>
      </VPpart>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
    <Sint>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="sentier" mph="ms" subcat="C">sentier</w>
        <Srel>
          <NP fct="SUJ">
            <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="qui" mph="3ms" subcat="rel">qui</w>
          </NP>
          <VN fct="P-OBJ">
            <w cat="CL" ee="CL-obj-3ms" ei="CL3ms" lemma="y" mph="3ms" subcat="obj">y</w>
            <w cat="V" ee="V--P3s" ei="VP3s" lemma="mener" mph="P3s" subcat="">mène</w>
          </VN>
        </Srel>
      </NP>
      <VN>
        <w cat="V" ee="V--F3s" ei="VF3s" lemma="devoir" mph="F3s" subcat="">devra</w>
      </VN>
      <VPinf fct="OBJ">
        <VN>
          <w cat="V" ee="V--W" ei="VW" lemma="être" mph="W" subcat="">être</w>
          <w cat="V" ee="V--Kms" ei="VKms" lemma="prolonger" mph="Kms" subcat="">prolongé</w>
        </VN>
      </VPinf>
    </Sint>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="58">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">L'</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="arbitre" mph="ms" subcat="C">arbitre</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="devoir" mph="Kms" subcat="">dû</w>
  </VN>
  <VPinf fct="OBJ">
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="interrompre" mph="W" subcat="">interrompre</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="rencontre" mph="fs" subcat="C">rencontre</w>
    </NP>
    <Ssub fct="MOD">
      <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="parce que" subcat="S">
        <w catint="ADV">parce</w>
        <w catint="C">qu'</w>
      </w>
      <NP fct="SUJ">
        <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="chevreuil" mph="ms" subcat="C">chevreuil</w>
      </NP>
      <VN>
        <w cat="V" ee="V--I3s" ei="VI3s" lemma="brouter" mph="I3s" subcat="">broutait</w>
      </VN>
      <PP fct="MOD">
        <w cat="P" compound="yes" ee="P" ei="P" lemma="près de">
          <w catint="ADV">près</w>
          <w catint="P">du</w>
        </w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="but" mph="ms" subcat="C">but</w>
        </NP>
      </PP>
    </Ssub>
  </VPinf>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <AP fct="MOD">
    <w cat="A" ee="A-qual-ms" ei="Ams" lemma="indifférent" mph="ms" subcat="qual">indifférent</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="à">aux</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
        <w cat="N" compound="yes" ee="N-C-mp" ei="NCmp" lemma="coup de sifflet" mph="mp" subcat="C">
          <w catint="N">coups</w>
          <w catint="P">de</w>
          <w catint="N">sifflet</w>
        </w>
      </NP>
    </PP>
  </AP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="59">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">L'</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="exposition" mph="fs" subcat="C">exposition</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="réunir" mph="P3s" subcat="">réunit</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-card-fp" ei="Dfp" lemma="soixante" mph="fp" subcat="card">soixante</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="gravure" mph="fp" subcat="C">gravures</w>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <Srel>
      <PP>
        <w cat="PRO" ee="PRO-rel-3fp" ei="PRO3fp" lemma="dont" mph="3fp" subcat="rel">dont</w>
      </PP>
      <NP fct="SUJ">
        <w cat="PRO" ee="PRO-ind-3fp" ei="PRO3fp" lemma="certain" mph="3fp" subcat="ind">certaines</w>
      </NP>
      <VN>
        <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
        <w cat="V" ee="V--I3p" ei="VI3p" lemma="avoir" mph="I3p" subcat="">avaient</w>
        <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="jamais" subcat="neg">jamais</w>
        <w cat="V" ee="V--Kms" ei="VKms" lemma="quitter" mph="Kms" subcat="">quitté</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
        <w cat="N" ee="N-P-ms" ei="NPms" lemma="Japon" mph="ms" subcat="P">Japon</w>
      </NP>
    </Srel>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="60">
  <NP>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="nuit" mph="fs" subcat="C">Nuit</w>
    <AP>
      <w cat="A" ee="A-qual-fs" ei="Afs" lemma="blanc" mph="fs" subcat="qual">blanche</w>
    </AP>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="pour">pour</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="arboriculteur" mph="mp" subcat="C">arboriculteurs</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">de</w>
          <NP>
            <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
            <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Drôme" mph="fs" subcat="P">Drôme</w>
          </NP>
        </PP>
      </NP>
    </PP>
  </NP>
</SENT>
<SENT nb="61">
  <VPinf fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="pour">Pour</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="attirer" mph="W" subcat="">attirer</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
      <w cat="A" ee="A-ord-ms" ei="Ams" lemma="second" mph="ms" subcat="ord">second</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="médecin" mph="ms" subcat="C">médecin</w>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" compound="yes" ee="N-C-fs" ei="NCfs" lemma="communauté de communes" mph="fs" subcat="C">
      <w catint="N">communauté</w>
      <w catint="P">de</w>
      <w catint="N">communes</w>
    </w>
  </NP>
  <VN>
    <w cat="CL" ee="CL-refl-3fs" ei="CL3fs" lemma="se" mph="3fs" subcat="refl">s'</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="engager" mph="P3s" subcat="">engage</w>
  </VN>
  <VPinf fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="rénover" mph="W" subcat="">rénover</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="cabinet" mph="ms" subcat="C">cabinet</w>
    </NP>
    <COORD>
      <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
      <VPinf>
        <w cat="P" ee="P" ei="P" lemma="à">à</w>
        <VN>
          <w cat="V" ee="V--W" ei="VW" lemma="recruter" mph="W" subcat="">recruter</w>
        </VN>
        <NP fct="OBJ">
          <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="secrétaire" mph="fs" subcat="C">secrétaire</w>
        </NP>
      </VPinf>
    </COORD>
    <COORD>
      <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
      <VPinf>
        <w cat="P" ee="P" ei="P" lemma="à">à</w>
        <VN>
          <w cat="V" ee="V--W" ei="VW" lemma="fournir" mph="W" subcat="">fournir</w>
        </VN>
        <NP fct="OBJ">
          <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="logement" mph="ms" subcat="C">logement</w>
          <VPpart>
            <w cat="V" ee="V--G" ei="VG" lemma="donner" mph="G" subcat="">donnant</w>
            <PP>
              <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
              <NP>
                <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
                <w cat="N" ee="N-C-ms" ei="NCms" lemma="lac" mph="ms" subcat="C">lac</w>
              </NP>
            </PP>
          </VPpart>
        </NP>
      </VPinf>
    </COORD>
  </VPinf>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="à condition que" subcat="S">
      <w catint="P">à</w>
      <w catint="N">condition</w>
      <w catint="C">que</w>
    </w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="candidat" mph="ms" subcat="C">candidat</w>
    </NP>
    <VN>
      <w cat="V" ee="V--S3s" ei="VS3s" lemma="rester" mph="S3s" subcat="">reste</w>
    </VN>
    <NP fct="MOD">
      <w cat="D" ee="D-card-mp" ei="Dmp" lemma="cinq" mph="mp" subcat="card">cinq</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="an" mph="mp" subcat="C">ans</w>
    </NP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="62">
  <VN fct="SUJ">
    <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="on" mph="3ms" subcat="suj">On</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="ignorer" mph="P3s" subcat="">ignore</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="toujours">toujours</w>
  <Ssub fct="OBJ">
    <w cat="C" ee="C-S" ei="CS" lemma="si" subcat="S">si</w>
    <NP fct="SUJ">
      <w cat="D" ee="D-dem-fp" ei="Dfp" lemma="ce" mph="fp" subcat="dem">ces</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="empreinte" mph="fp" subcat="C">empreintes</w>
      <AP>
        <w cat="A" ee="A-qual-fp" ei="Afp" lemma="fossile" mph="fp" subcat="qual">fossiles</w>
      </AP>
    </NP>
    <VN>
      <w cat="V" ee="V--P3p" ei="VP3p" lemma="appartenir" mph="P3p" subcat="">appartiennent</w>
    </VN>
    <PP fct="A-OBJ">
      <w cat="P" ee="P" ei="P" lemma="à">à</w>
      <NP>
        <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="dinosaure" mph="ms" subcat="C">dinosaure</w>
      </NP>
      <COORD>
        <w cat="C" ee="C-C" ei="CC" lemma="ou" subcat="C">ou</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="à">à</w>
          <NP>
            <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="crocodile" mph="ms" subcat="C">crocodile</w>
          </NP>
        </PP>
      </COORD>
    </PP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="car" subcat="C">car</w>
    <Sint>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="érosion" mph="fs" subcat="C">érosion</w>
      </NP>
      <VN>
        <w cat="CL" ee="CL-obj-3fp" ei="CL3fp" lemma="en" mph="3fp" subcat="obj">en</w>
        <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
        <w cat="V" ee="V--Kms" ei="VKms" lemma="effacer" mph="Kms" subcat="">effacé</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="contour" mph="mp" subcat="C">contours</w>
      </NP>
    </Sint>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="63">
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="«" subcat="W">«</w>
  <w cat="I" ee="I" ei="I" lemma="bravo">Bravo</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <VN fct="SUJ/OBJ">
    <w cat="CL" ee="CL-suj-2fp" ei="CL2fp" lemma="il" mph="2fp" subcat="suj">vous</w>
    <w cat="CL" ee="CL-obj-1ms" ei="CL1ms" lemma="me" mph="1ms" subcat="obj">m'</w>
    <w cat="V" ee="V--P2p" ei="VP2p" lemma="avoir" mph="P2p" subcat="">avez</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="épater" mph="Kms" subcat="">épaté</w>
  </VN>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="!" subcat="S">!</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="»" subcat="W">»</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="lancer" mph="Kms" subcat="">lancé</w>
    </VN>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="sélectionneur" mph="ms" subcat="C">sélectionneur</w>
    </NP>
    <PP fct="A-OBJ">
      <w cat="P" ee="P" ei="P" lemma="à">aux</w>
      <NP>
        <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="rameur" mph="fp" subcat="C">rameuses</w>
      </NP>
    </PP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="64">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="lampadaire" mph="mp" subcat="C">lampadaires</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="bourg" mph="ms" subcat="C">bourg</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="CL" ee="CL-refl-3mp" ei="CL3mp" lemma="se" mph="3mp" subcat="refl">s'</w>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="éteindre" mph="P3p" subcat="">éteignent</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="minuit" mph="ms" subcat="C">minuit</w>
    </NP>
  </PP>
  <VPinf fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="afin de">
      <w catint="P">afin</w>
      <w catint="P">de</w>
    </w>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="perturber" mph="W" subcat="">perturber</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
      <w cat="N" compound="yes" ee="N-C-fp" ei="NCfp" lemma="chauve-souris" mph="fp" subcat="C">
        <w catint="A">chauves</w>
        <w catint="PONCT">-</w>
        <w catint="N">souris</w>
      </w>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="65">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="pianiste" mph="ms" subcat="C">pianiste</w>
  </NP>
  <VN>
    <w cat="V" ee="V--J3s" ei="VJ3s" lemma="saluer" mph="J3s" subcat="">salua</w>
  </VN>
  <COORD>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <VN>
      <w cat="V" ee="V--J3s" ei="VJ3s" lemma="refermer" mph="J3s" subcat="">referma</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-poss-3fss" ei="D3fss" lemma="son" mph="3fss" subcat="poss">sa</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="partition" mph="fs" subcat="C">partition</w>
    </NP>
  </COORD>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
    <VN>
      <w cat="V" ee="V--J3s" ei="VJ3s" lemma="disparaître" mph="J3s" subcat="">disparut</w>
    </VN>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="en">en</w>
      <NP>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="coulisse" mph="fp" subcat="C">coulisses</w>
      </NP>
    </PP>
  </COORD>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <VPpart fct="MOD">
    <VN>
      <w cat="V" ee="V--G" ei="VG" lemma="laisser" mph="G" subcat="">laissant</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="public" mph="ms" subcat="C">public</w>
    </NP>
    <VPinf fct="OBJ">
      <VN>
        <w cat="V" ee="V--W" ei="VW" lemma="réclamer" mph="W" subcat="">réclamer</w>
      </VN>
      <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="en vain">
        <w catint="P">en</w>
        <w catint="A">vain</w>
      </w>
      <NP fct="OBJ">
        <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
        <w cat="A" ee="A-qual-ms" ei="Ams" lemma="dernier" mph="ms" subcat="qual">dernier</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="morceau" mph="ms" subcat="C">morceau</w>
      </NP>
    </VPinf>
  </VPpart>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="66">
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="en dépit de">
      <w catint="P">En</w>
      <w catint="N">dépit</w>
      <w catint="P">du</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="froid" mph="ms" subcat="C">froid</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" compound="yes" ee="D-card-mp" ei="Dmp" lemma="4 500" mph="mp" subcat="card">
      <w catint="D">4</w>
      <w catint="D">500</w>
    </w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="coureur" mph="mp" subcat="C">coureurs</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="prendre" mph="Kms" subcat="">pris</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="départ" mph="ms" subcat="C">départ</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="PREF" ee="PREF" ei="PREF" lemma="semi-">semi-</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="marathon" mph="ms" subcat="C">marathon</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">d'</w>
          <NP>
            <w cat="N" ee="N-P-ms" ei="NPms" lemma="Annecy" mph="ms" subcat="P">Annecy</w>
          </NP>
        </PP>
      </NP>
    </PP>
  </NP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <VPpart fct="MOD">
    <w cat="V" ee="V--Kmp" ei="VKmp" lemma="encourager" mph="Kmp" subcat="">encouragés</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="par">par</w>
      <NP>
        <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="foule" mph="fs" subcat="C">foule</w>
        <VPpart>
          <w cat="V" ee="V--Kfs" ei="VKfs" lemma="masser" mph="Kfs" subcat="">massée</w>
          <PP>
            <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
            <NP>
              <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
              <w cat="N" ee="N-C-mp" ei="NCmp" lemma="quai" mph="mp" subcat="C">quais</w>
            </NP>
          </PP>
        </VPpart>
      </NP>
    </PP>
  </VPpart>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="67">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="marché aux puces" mph="ms" subcat="C">
      <w catint="">marché</w>
      <w catint="">aux</w>
      <w catint="">puces</w>
    </w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="déménager" mph="P3s" subcat="">déménage</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="provisoirement">provisoirement</w>
  <PP fct="P-OBJ">
    <w cat="P" ee="P" ei="P" lemma="derrière">derrière</w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="gare" mph="fs" subcat="C">gare</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
    <NP>
      <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="terrain" mph="ms" subcat="C">terrain</w>
      <AP>
        <w cat="ADV" ee="ADV" ei="ADV" lemma="plus">plus</w>
        <w cat="A" ee="A-qual-ms" ei="Ams" lemma="vaste" mph="ms" subcat="qual">vaste</w>
      </AP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="68">
  <NP fct="SUJ">
    <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">Une</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="étude" mph="fs" subcat="C">étude</w>
    <VPpart>
      <w cat="V" ee="V--Kfs" ei="VKfs" lemma="mener" mph="Kfs" subcat="">menée</w>
      <PP>
        <w cat="P" compound="yes" ee="P" ei="P" lemma="auprès de">
          <w catint="ADV">auprès</w>
          <w catint="P">de</w>
        </w>
        <NP>
          <w cat="D" compound="yes" ee="D-card-mp" ei="Dmp" lemma="1 800" mph="mp" subcat="card">
            <w catint="D">1</w>
            <w catint="D">800</w>
          </w>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="retraité" mph="mp" subcat="C">retraités</w>
        </NP>
      </PP>
    </VPpart>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="suggérer" mph="P3s" subcat="">suggère</w>
  </VN>
  <Ssub fct="OBJ">
    <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">que</w>
    <NP fct="SUJ">
      <w cat="PRO" ee="PRO-dem-3mp" ei="PRO3mp" lemma="celui" mph="3mp" subcat="dem">ceux</w>
      <Srel>
        <NP fct="SUJ">
          <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="qui" mph="3mp" subcat="rel">qui</w>
        </NP>
        <VN>
          <w cat="V" ee="V--P3p" ei="VP3p" lemma="jardiner" mph="P3p" subcat="">jardinent</w>
        </VN>
      </Srel>
    </NP>
    <VN>
      <w cat="V" ee="V--P3p" ei="VP3p" lemma="dormir" mph="P3p" subcat="">dorment</w>
    </VN>
    <w cat="ADV" ee="ADV" ei="ADV" lemma="mieux">mieux</w>
  </Ssub>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="même si" subcat="S">
      <w catint="ADV">même</w>
      <w catint="C">si</w>
    </w>
    <NP fct="SUJ">
      <w cat="D" ee="D-poss-3mps" ei="D3mps" lemma="son" mph="3mps" subcat="poss">ses</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="auteur" mph="mp" subcat="C">auteurs</w>
    </NP>
    <VN>
      <w cat="CL" ee="CL-refl-3mp" ei="CL3mp" lemma="se" mph="3mp" subcat="refl">se</w>
      <w cat="V" ee="V--P3p" ei="VP3p" lemma="garder" mph="P3p" subcat="">gardent</w>
    </VN>
    <VPinf fct="DE-OBJ">
      <w cat="P" ee="P" ei="P" lemma="de">d'</w>
      <VN fct="P-OBJ">
        <w cat="CL" ee="CL-obj-3ms" ei="CL3ms" lemma="y" mph="3ms" subcat="obj">y</w>
        <w cat="V" ee="V--W" ei="VW" lemma="voir" mph="W" subcat="">voir</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="lien" mph="ms" subcat="C">lien</w>
        <AP>
          <w cat="A" ee="A-qual-ms" ei="Ams" lemma="direct" mph="ms" subcat="qual">direct</w>
        </AP>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="entre">entre</w>
          <NP>
            <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="potager" mph="ms" subcat="C">potager</w>
            <COORD>
              <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
              <NP>
                <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
                <w cat="N" ee="N-C-ms" ei="NCms" lemma="oreiller" mph="ms" subcat="C">oreiller</w>
              </NP>
            </COORD>
          </NP>
        </PP>
      </NP>
    </VPinf>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="69">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">L'</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="orage" mph="ms" subcat="C">orage</w>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="durer" mph="Kms" subcat="">duré</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="que">qu'</w>
  <NP fct="MOD">
    <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
    <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="quart d'heure" mph="ms" subcat="C">
      <w catint="N">quart</w>
      <w catint="P">d'</w>
      <w catint="N">heure</w>
    </w>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="70">
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="au fond de">
      <w catint="P">Au</w>
      <w catint="D"/>
      <w catint="N">fond</w>
      <w catint="P">de</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="cour" mph="fs" subcat="C">cour</w>
    </NP>
  </PP>
  <VN>
    <w cat="CL" ee="CL-refl-3ms" ei="CL3ms" lemma="se" mph="3ms" subcat="refl">se</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="cacher" mph="P3s" subcat="">cache</w>
  </VN>
  <NP fct="SUJ">
    <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="cinéma" mph="ms" subcat="C">cinéma</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" compound="yes" ee="D-card-mp" ei="Dmp" lemma="quatre-vingts" mph="mp" subcat="card">
          <w catint="D">quatre</w>
          <w catint="PONCT">-</w>
          <w catint="D">vingts</w>
        </w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="fauteuil" mph="mp" subcat="C">fauteuils</w>
      </NP>
    </PP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <VPpart>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="gérer" mph="Kms" subcat="">géré</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="par">par</w>
        <NP>
          <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="un" mph="mp" subcat="ind">des</w>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="étudiant" mph="mp" subcat="C">étudiants</w>
        </NP>
      </PP>
    </VPpart>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="71">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="forestier" mph="mp" subcat="C">forestiers</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="remplacer" mph="P3p" subcat="">remplacent</w>
  </VN>
  <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="petit à petit">
    <w catint="A">petit</w>
    <w catint="P">à</w>
    <w catint="A">petit</w>
  </w>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="épicéa" mph="mp" subcat="C">épicéas</w>
  </NP>
  <PP fct="P-OBJ">
    <w cat="P" ee="P" ei="P" lemma="par">par</w>
    <NP>
      <w cat="D" ee="D-ind-fp" ei="Dfp" lemma="un" mph="fp" subcat="ind">des</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="essence" mph="fp" subcat="C">essences</w>
      <AP>
        <w cat="A" ee="A-qual-fp" ei="Afp" lemma="capable" mph="fp" subcat="qual">capables</w>
        <VPinf>
          <w cat="P" ee="P" ei="P" lemma="de">de</w>
          <VN>
            <w cat="V" ee="V--W" ei="VW" lemma="supporter" mph="W" subcat="">supporter</w>
          </VN>
          <NP fct="OBJ">
            <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
            <w cat="N" ee="N-C-fs" ei="NCfs" lemma="sécheresse" mph="fs" subcat="C">sécheresse</w>
          </NP>
        </VPinf>
      </AP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="72">
  <NP fct="SUJ">
    <w cat="PRO" ee="PRO-int-3ms" ei="PRO3ms" lemma="qui" mph="3ms" subcat="int">Qui</w>
  </NP>
  <VN>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="succéder" mph="F3s" subcat="">succédera</w>
  </VN>
  <PP fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="directeur" mph="fs" subcat="C">directrice</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">du</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="conservatoire" mph="ms" subcat="C">conservatoire</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="?" subcat="S">?</w>
</SENT>
<SENT nb="73">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="ballon" mph="ms" subcat="C">ballon</w>
    <AP>
      <w cat="A" ee="A-qual-ms" ei="Ams" lemma="stratosphérique" mph="ms" subcat="qual">stratosphérique</w>
    </AP>
    <Srel>
      <NP fct="OBJ">
        <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="que" mph="3ms" subcat="rel">que</w>
      </NP>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="lycéen" mph="mp" subcat="C">lycéens</w>
      </NP>
      <VN>
        <w cat="V" ee="V--I3p" ei="VI3p" lemma="avoir" mph="I3p" subcat="">avaient</w>
        <w cat="V" ee="V--Kms" ei="VKms" lemma="lâcher" mph="Kms" subcat="">lâché</w>
      </VN>
      <NP fct="MOD">
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="mardi" mph="ms" subcat="C">mardi</w>
      </NP>
    </Srel>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="être" mph="Kms" subcat="">été</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="retrouver" mph="Kms" subcat="">retrouvé</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
    <NP>
      <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="pré" mph="ms" subcat="C">pré</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">du</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
          <w cat="N" ee="N-P-ms" ei="NPms" lemma="Cantal" mph="ms" subcat="P">Cantal</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="avec">avec</w>
    <NP>
      <w cat="D" ee="D-poss-3fss" ei="D3fss" lemma="son" mph="3fss" subcat="poss">sa</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="caméra" mph="fs" subcat="C">caméra</w>
      <AP>
        <w cat="A" ee="A-qual-fs" ei="Afs" lemma="intact" mph="fs" subcat="qual">intacte</w>
      </AP>
      <COORD>
        <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
        <NP>
          <w cat="D" ee="D-ind-fp" ei="Dfp" lemma="un" mph="fp" subcat="ind">des</w>
          <w cat="N" ee="N-C-fp" ei="NCfp" lemma="centaine" mph="fp" subcat="C">centaines</w>
          <PP>
            <w cat="P" ee="P" ei="P" lemma="de">d'</w>
            <NP>
              <w cat="N" ee="N-C-fp" ei="NCfp" lemma="image" mph="fp" subcat="C">images</w>
            </NP>
          </PP>
        </NP>
      </COORD>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="74">
  <NP fct="SUJ">
    <COORD>
      <w cat="C" ee="C-C" ei="CC" lemma="ni" subcat="C">Ni</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="boue" mph="fs" subcat="C">boue</w>
      </NP>
    </COORD>
    <COORD>
      <w cat="C" ee="C-C" ei="CC" lemma="ni" subcat="C">ni</w>
      <NP>
        <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="crevaison" mph="fp" subcat="C">crevaisons</w>
      </NP>
    </COORD>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="décourager" mph="Kms" subcat="">découragé</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="concurrent" mph="mp" subcat="C">concurrents</w>
  </NP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
    <Sint>
      <NP fct="SUJ">
        <w cat="PRO" compound="yes" ee="PRO-ind-3mp" ei="PRO3mp" lemma="la plupart" mph="3mp" subcat="ind">
          <w catint="D">la</w>
          <w catint="N">plupart</w>
        </w>
      </NP>
      <VN>
        <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
        <w cat="V" ee="V--Kms" ei="VKms" lemma="franchir" mph="Kms" subcat="">franchi</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" compound="yes" ee="N-C-fs" ei="NCfs" lemma="ligne d'arrivée" mph="fs" subcat="C">
          <w catint="N">ligne</w>
          <w catint="P">d'</w>
          <w catint="N">arrivée</w>
        </w>
      </NP>
      <PP fct="MOD">
        <w cat="P" ee="P" ei="P" lemma="avant">avant</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="crépuscule" mph="ms" subcat="C">crépuscule</w>
        </NP>
      </PP>
    </Sint>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="75">
  <VN fct="SUJ">
    <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="il" mph="3ms" subcat="suj">Il</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="être" mph="P3s" subcat="">est</w>
  </VN>
  <AP fct="ATS">
    <w cat="A" ee="A-qual-ms" ei="Ams" lemma="prudent" mph="ms" subcat="qual">prudent</w>
  </AP>
  <VPinf fct="OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">de</w>
    <VN>
      <w cat="CL" ee="CL-refl-3ms" ei="CL3ms" lemma="se" mph="3ms" subcat="refl">se</w>
      <w cat="V" ee="V--W" ei="VW" lemma="faire" mph="W" subcat="">faire</w>
      <w cat="V" ee="V--W" ei="VW" lemma="vacciner" mph="W" subcat="">vacciner</w>
    </VN>
    <PP fct="P-OBJ">
      <w cat="P" ee="P" ei="P" lemma="contre">contre</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="grippe" mph="fs" subcat="C">grippe</w>
      </NP>
    </PP>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="avant">avant</w>
      <NP>
        <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="fête" mph="fp" subcat="C">fêtes</w>
      </NP>
    </PP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="souligner" mph="P3s" subcat="">souligne</w>
    </VN>
    <NP fct="SUJ">
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="infirmier" mph="fs" subcat="C">infirmière</w>
    </NP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="76">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="festival" mph="ms" subcat="C">festival</w>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <Srel>
      <NP fct="SUJ">
        <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="qui" mph="3ms" subcat="rel">qui</w>
      </NP>
      <VN>
        <w cat="V" ee="V--I3s" ei="VI3s" lemma="tenir" mph="I3s" subcat="">tenait</w>
      </VN>
      <PP fct="MOD">
        <w cat="P" ee="P" ei="P" lemma="à">à</w>
        <NP>
          <w cat="D" ee="D-poss-3mps" ei="D3mps" lemma="son" mph="3mps" subcat="poss">ses</w>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="début" mph="mp" subcat="C">débuts</w>
        </NP>
      </PP>
      <PP fct="P-OBJ">
        <w cat="P" ee="P" ei="P" lemma="sous">sous</w>
        <NP>
          <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
          <w cat="A" ee="A-qual-ms" ei="Ams" lemma="unique" mph="ms" subcat="qual">unique</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="chapiteau" mph="ms" subcat="C">chapiteau</w>
        </NP>
      </PP>
    </Srel>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="occuper" mph="P3s" subcat="">occupe</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="maintenant">maintenant</w>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
    <w cat="A" ee="A-card-fp" ei="Afp" lemma="deux" mph="fp" subcat="card">deux</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="rive" mph="fp" subcat="C">rives</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Loire" mph="fs" subcat="P">Loire</w>
      </NP>
    </PP>
  </NP>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="recevoir" mph="P3s" subcat="">reçoit</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="un" mph="mp" subcat="ind">des</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="acrobate" mph="mp" subcat="C">acrobates</w>
      <AP>
        <w cat="A" ee="A-qual-mp" ei="Amp" lemma="québécois" mph="mp" subcat="qual">québécois</w>
      </AP>
      <COORD>
        <w cat="C" compound="yes" ee="C-C" ei="CC" lemma="ainsi que" subcat="C">
          <w catint="ADV">ainsi</w>
          <w catint="C">que</w>
        </w>
        <NP>
          <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="un" mph="mp" subcat="ind">des</w>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="jongleur" mph="mp" subcat="C">jongleurs</w>
          <VPpart>
            <w cat="V" ee="V--Kmp" ei="VKmp" lemma="former" mph="Kmp" subcat="">formés</w>
            <PP>
              <w cat="P" ee="P" ei="P" lemma="à">au</w>
              <NP>
                <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
                <w cat="N" ee="N-P-ms" ei="NPms" lemma="Portugal" mph="ms" subcat="P">Portugal</w>
              </NP>
            </PP>
          </VPpart>
        </NP>
      </COORD>
    </NP>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="77">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="qualité" mph="fs" subcat="C">qualité</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="air" mph="ms" subcat="C">air</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="CL" ee="CL-refl-3fs" ei="CL3fs" lemma="se" mph="3fs" subcat="refl">s'</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="être" mph="P3s" subcat="">est</w>
    <w cat="ADV" ee="ADV" ei="ADV" lemma="nettement">nettement</w>
    <w cat="V" ee="V--Kfs" ei="VKfs" lemma="améliorer" mph="Kfs" subcat="">améliorée</w>
  </VN>
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="depuis que" subcat="S">
      <w catint="P">depuis</w>
      <w catint="C">que</w>
    </w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="tramway" mph="ms" subcat="C">tramway</w>
    </NP>
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="traverser" mph="P3s" subcat="">traverse</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="centre-ville" mph="ms" subcat="C">
        <w catint="N">centre</w>
        <w catint="PONCT">-</w>
        <w catint="N">ville</w>
      </w>
    </NP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="indiquer" mph="P3s" subcat="">indique</w>
    </VN>
    <NP fct="SUJ">
      <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="rapport" mph="ms" subcat="C">rapport</w>
      <VPpart>
        <w cat="V" ee="V--Kms" ei="VKms" lemma="remettre" mph="Kms" subcat="">remis</w>
        <NP>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="vendredi" mph="ms" subcat="C">vendredi</w>
        </NP>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="à">aux</w>
          <NP>
            <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
            <w cat="N" ee="N-C-mp" ei="NCmp" lemma="élu" mph="mp" subcat="C">élus</w>
          </NP>
        </PP>
      </VPpart>
    </NP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="78">
  <NP fct="SUJ">
    <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">Un</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="perroquet" mph="ms" subcat="C">perroquet</w>
    <AP>
      <w cat="A" ee="A-qual-ms" ei="Ams" lemma="gris" mph="ms" subcat="qual">gris</w>
    </AP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="attendre" mph="P3s" subcat="">attend</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-poss-3mss" ei="D3mss" lemma="son" mph="3mss" subcat="poss">son</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="propriétaire" mph="ms" subcat="C">propriétaire</w>
  </NP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="accueil" mph="ms" subcat="C">accueil</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
          <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="hôtel de ville" mph="ms" subcat="C">
            <w catint="N">hôtel</w>
            <w catint="P">de</w>
            <w catint="N">ville</w>
          </w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="79">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">Les</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="mathématicien" mph="fp" subcat="C">mathématiciennes</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="d'abord">
      <w catint="P">d'</w>
      <w catint="N">abord</w>
    </w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="croire" mph="Kms" subcat="">cru</w>
  </VN>
  <PP fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="erreur" mph="fs" subcat="C">erreur</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="car" subcat="C">car</w>
    <Sint>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="démonstration" mph="fs" subcat="C">démonstration</w>
      </NP>
      <VN fct="A-OBJ">
        <w cat="CL" ee="CL-obj-3fp" ei="CL3fp" lemma="lui" mph="3fp" subcat="obj">leur</w>
        <w cat="V" ee="V--I3s" ei="VI3s" lemma="sembler" mph="I3s" subcat="">semblait</w>
      </VN>
      <AP fct="ATS">
        <w cat="ADV" ee="ADV" ei="ADV" lemma="trop">trop</w>
        <w cat="A" ee="A-qual-fs" ei="Afs" lemma="simple" mph="fs" subcat="qual">simple</w>
      </AP>
    </Sint>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="80">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="col" mph="ms" subcat="C">col</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-P-ms" ei="NPms" lemma="Galibier" mph="ms" subcat="P">Galibier</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="demeurer" mph="P3s" subcat="">demeure</w>
  </VN>
  <AP fct="ATS">
    <w cat="A" ee="A-qual-ms" ei="Ams" lemma="inaccessible" mph="ms" subcat="qual">inaccessible</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="à">aux</w>
      <NP>
        <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="voiture" mph="fp" subcat="C">voitures</w>
      </NP>
    </PP>
  </AP>
  <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="jusqu'à nouvel ordre">
    <w catint="P">jusqu'</w>
    <w catint="P">à</w>
    <w catint="A">nouvel</w>
    <w catint="N">ordre</w>
  </w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="à cause de">
      <w catint="P">à</w>
      <w catint="N">cause</w>
      <w catint="P">d'</w>
    </w>
    <NP>
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="congère" mph="fs" subcat="C">congère</w>
      <AP>
        <w cat="A" ee="A-qual-fs" ei="Afs" lemma="haut" mph="fs" subcat="qual">haute</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">de</w>
          <NP>
            <w cat="D" ee="D-card-mp" ei="Dmp" lemma="quatre" mph="mp" subcat="card">quatre</w>
            <w cat="N" ee="N-C-mp" ei="NCmp" lemma="mètre" mph="mp" subcat="C">mètres</w>
          </NP>
        </PP>
      </AP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="81">
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="«" subcat="W">«</w>
  <Ssub fct="MOD">
    <w cat="C" ee="C-S" ei="CS" lemma="quand" subcat="S">Quand</w>
    <VN fct="SUJ">
      <w cat="CL" ee="CL-suj-1ms" ei="CL1ms" lemma="il" mph="1ms" subcat="suj">j'</w>
      <w cat="V" ee="V--P1s" ei="VP1s" lemma="avoir" mph="P1s" subcat="">ai</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="reprendre" mph="Kms" subcat="">repris</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="moulin" mph="ms" subcat="C">moulin</w>
    </NP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="PRO" compound="yes" ee="PRO-ind-3ms" ei="PRO3ms" lemma="tout le monde" mph="3ms" subcat="ind">
      <w catint="A">tout</w>
      <w catint="D">le</w>
      <w catint="N">monde</w>
    </w>
  </NP>
  <VN fct="A-OBJ">
    <w cat="CL" ee="CL-obj-1ms" ei="CL1ms" lemma="me" mph="1ms" subcat="obj">me</w>
    <w cat="V" ee="V--I3s" ei="VI3s" lemma="dire" mph="I3s" subcat="">disait</w>
  </VN>
  <Ssub fct="OBJ">
    <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">que</w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="roue" mph="fs" subcat="C">roue</w>
    </NP>
    <VN>
      <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
      <w cat="V" ee="V--C3s" ei="VC3s" lemma="tourner" mph="C3s" subcat="">tournerait</w>
    </VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="plus" subcat="neg">plus</w>
  </Ssub>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="»" subcat="W">»</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="raconter" mph="P3s" subcat="">raconte</w>
    </VN>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="meunier" mph="ms" subcat="C">meunier</w>
      <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
      <Srel>
        <NP fct="SUJ">
          <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="qui" mph="3ms" subcat="rel">qui</w>
        </NP>
        <VN>
          <w cat="V" ee="V--P3s" ei="VP3s" lemma="livrer" mph="P3s" subcat="">livre</w>
        </VN>
        <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="à présent">
          <w catint="P">à</w>
          <w catint="N">présent</w>
        </w>
        <NP fct="OBJ">
          <w cat="D" ee="D-poss-3fss" ei="D3fss" lemma="son" mph="3fss" subcat="poss">sa</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="farine" mph="fs" subcat="C">farine</w>
        </NP>
        <PP fct="A-OBJ">
          <w cat="P" ee="P" ei="P" lemma="à">à</w>
          <NP>
            <w cat="D" ee="D-card-fp" ei="Dfp" lemma="neuf" mph="fp" subcat="card">neuf</w>
            <w cat="N" ee="N-C-fp" ei="NCfp" lemma="boulangerie" mph="fp" subcat="C">boulangeries</w>
          </NP>
        </PP>
      </Srel>
    </NP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="82">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="A" ee="A-qual-fs" ei="Afs" lemma="jeune" mph="fs" subcat="qual">jeune</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="perchiste" mph="fs" subcat="C">perchiste</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="battre" mph="Kms" subcat="">battu</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-poss-3mss" ei="D3mss" lemma="son" mph="3mss" subcat="poss">son</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="record" mph="ms" subcat="C">record</w>
  </NP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="dès">dès</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="A" ee="A-ord-ms" ei="Ams" lemma="deuxième" mph="ms" subcat="ord">deuxième</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="saut" mph="ms" subcat="C">saut</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="devant">devant</w>
    <NP>
      <w cat="D" ee="D-ind-fp" ei="Dfp" lemma="un" mph="fp" subcat="ind">des</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="tribune" mph="fp" subcat="C">tribunes</w>
      <AP>
        <w cat="ADV" ee="ADV" ei="ADV" lemma="presque">presque</w>
        <w cat="A" ee="A-qual-fp" ei="Afp" lemma="vide" mph="fp" subcat="qual">vides</w>
      </AP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="83">
  <NP>
    <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">Une</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="éclipse" mph="fs" subcat="C">éclipse</w>
    <AP>
      <w cat="A" ee="A-qual-fs" ei="Afs" lemma="partiel" mph="fs" subcat="qual">partielle</w>
    </AP>
    <AP>
      <w cat="A" ee="A-qual-fs" ei="Afs" lemma="visible" mph="fs" subcat="qual">visible</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="en">en</w>
        <NP>
          <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Corse" mph="fs" subcat="P">Corse</w>
        </NP>
      </PP>
    </AP>
  </NP>
</SENT>
<SENT nb="84">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="manuscrit" mph="ms" subcat="C">manuscrit</w>
  </NP>
  <VN>
    <w cat="V" ee="V--I3s" ei="VI3s" lemma="dormir" mph="I3s" subcat="">dormait</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
    <NP>
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="malle" mph="fs" subcat="C">malle</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="au milieu de">
      <w catint="P">au</w>
      <w catint="D"/>
      <w catint="N">milieu</w>
      <w catint="P">de</w>
    </w>
    <NP>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="facture" mph="fp" subcat="C">factures</w>
    </NP>
    <COORD>
      <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="A" ee="A-qual-mp" ei="Amp" lemma="vieux" mph="mp" subcat="qual">vieux</w>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="journal" mph="mp" subcat="C">journaux</w>
        </NP>
      </PP>
    </COORD>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Ssub fct="MOD">
    <w cat="C" ee="C-S" ei="CS" lemma="quand" subcat="S">quand</w>
    <NP fct="SUJ">
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="archiviste" mph="fs" subcat="C">archiviste</w>
    </NP>
    <VN fct="MOD">
      <w cat="CL" ee="CL-obj-3ms" ei="CL3ms" lemma="y" mph="3ms" subcat="obj">y</w>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="reconnaître" mph="Kms" subcat="">reconnu</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="recueil" mph="ms" subcat="C">recueil</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" ee="N-C-fp" ei="NCfp" lemma="chanson" mph="fp" subcat="C">chansons</w>
          <AP>
            <w cat="A" ee="A-qual-fp" ei="Afp" lemma="médiéval" mph="fp" subcat="qual">médiévales</w>
          </AP>
        </NP>
      </PP>
    </NP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="85">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="dentiste" mph="mp" subcat="C">dentistes</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="conseiller" mph="P3p" subcat="">conseillent</w>
  </VN>
  <PP fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">aux</w>
    <NP>
      <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="famille" mph="fp" subcat="C">familles</w>
    </NP>
  </PP>
  <VPinf fct="OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">de</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="changer" mph="W" subcat="">changer</w>
    </VN>
    <PP fct="DE-OBJ">
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" compound="yes" ee="N-C-fs" ei="NCfs" lemma="brosse à dents" mph="fs" subcat="C">
          <w catint="N">brosse</w>
          <w catint="P">à</w>
          <w catint="N">dents</w>
        </w>
      </NP>
    </PP>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="à">à</w>
      <NP>
        <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="chaque" mph="fs" subcat="ind">chaque</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="saison" mph="fs" subcat="C">saison</w>
      </NP>
    </PP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="86">
  <NP fct="SUJ">
    <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="plusieurs" mph="mp" subcat="ind">Plusieurs</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="phoque" mph="mp" subcat="C">phoques</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="être" mph="Kms" subcat="">été</w>
    <w cat="V" ee="V--Kmp" ei="VKmp" lemma="apercevoir" mph="Kmp" subcat="">aperçus</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="hier"/>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="au large de">
      <w catint="P">au</w>
      <w catint="D"/>
      <w catint="N">large</w>
      <w catint="P">de</w>
    </w>
    <NP>
      <w cat="N" ee="N-P-ms" ei="NPms" lemma="Dunkerque" mph="ms" subcat="P">Dunkerque</w>
    </NP>
  </PP>
  <PP fct="P-OBJ">
    <w cat="P" ee="P" ei="P" lemma="par">par</w>
    <NP>
      <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="un" mph="mp" subcat="ind">des</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="pêcheur" mph="mp" subcat="C">pêcheurs</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="87">
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="alors que" subcat="S">
      <w catint="ADV">Alors</w>
      <w catint="C">que</w>
    </w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="prévisionniste" mph="mp" subcat="C">prévisionnistes</w>
    </NP>
    <VN>
      <w cat="V" ee="V--I3p" ei="VI3p" lemma="annoncer" mph="I3p" subcat="">annonçaient</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="quelque" mph="mp" subcat="ind">quelques</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="flocon" mph="mp" subcat="C">flocons</w>
    </NP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <VN fct="SUJ">
    <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="il" mph="3ms" subcat="suj">il</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="être" mph="P3s" subcat="">est</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="tomber" mph="Kms" subcat="">tombé</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-card-mp" ei="Dmp" lemma="trente" mph="mp" subcat="card">trente</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="centimètre" mph="mp" subcat="C">centimètres</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="neige" mph="fs" subcat="C">neige</w>
      </NP>
    </PP>
  </NP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="plateau" mph="ms" subcat="C">plateau</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" ee="N-P-ms" ei="NPms" lemma="Millevaches" mph="ms" subcat="P">Millevaches</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <VPpart fct="MOD">
    <VN>
      <w cat="V" ee="V--G" ei="VG" lemma="obliger" mph="G" subcat="">obligeant</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="car" mph="mp" subcat="C">cars</w>
      <AP>
        <w cat="A" ee="A-qual-mp" ei="Amp" lemma="scolaire" mph="mp" subcat="qual">scolaires</w>
      </AP>
    </NP>
    <VPinf fct="A-OBJ">
      <w cat="P" ee="P" ei="P" lemma="à">à</w>
      <VN>
        <w cat="V" ee="V--W" ei="VW" lemma="rester" mph="W" subcat="">rester</w>
      </VN>
      <PP fct="P-OBJ">
        <w cat="P" ee="P" ei="P" lemma="à">au</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="dépôt" mph="ms" subcat="C">dépôt</w>
        </NP>
      </PP>
      <NP fct="MOD">
        <w cat="A" ee="A-ind-fs" ei="Afs" lemma="tout" mph="fs" subcat="ind">toute</w>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="matinée" mph="fs" subcat="C">matinée</w>
      </NP>
    </VPinf>
  </VPpart>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="88">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" compound="yes" ee="N-C-fs" ei="NCfs" lemma="mise en scène" mph="fs" subcat="C">
      <w catint="N">mise</w>
      <w catint="P">en</w>
      <w catint="N">scène</w>
    </w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="dérouter" mph="P3s" subcat="">déroute</w>
  </VN>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="mais" subcat="C">mais</w>
    <Sint>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="voix" mph="fp" subcat="C">voix</w>
      </NP>
      <VN>
        <w cat="V" ee="V--P3p" ei="VP3p" lemma="être" mph="P3p" subcat="">sont</w>
      </VN>
      <AP fct="ATS">
        <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="tout à fait">
          <w catint="ADV">tout</w>
          <w catint="P">à</w>
          <w catint="N">fait</w>
        </w>
        <w cat="A" ee="A-qual-fp" ei="Afp" lemma="splendide" mph="fp" subcat="qual">splendides</w>
      </AP>
    </Sint>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="89">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="trophée" mph="ms" subcat="C">trophée</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="ET" ee="ET" ei="ET" lemma="fair-play">fair-play</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="revenir" mph="P3s" subcat="">revient</w>
  </VN>
  <PP fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">aux</w>
    <NP>
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="benjamin" mph="mp" subcat="C">benjamins</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" ee="N-P-ms" ei="NPms" lemma="Guéret" mph="ms" subcat="P">Guéret</w>
        </NP>
      </PP>
      <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
      <Srel>
        <NP fct="SUJ">
          <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="qui" mph="3mp" subcat="rel">qui</w>
        </NP>
        <VN>
          <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
          <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
          <w cat="V" ee="V--Kms" ei="VKms" lemma="recevoir" mph="Kms" subcat="">reçu</w>
        </VN>
        <NP fct="OBJ">
          <w cat="D" ee="D-neg-ms" ei="Dms" lemma="aucun" mph="ms" subcat="neg">aucun</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="avertissement" mph="ms" subcat="C">avertissement</w>
        </NP>
      </Srel>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="90">
  <NP fct="OBJ">
    <w cat="D" ee="D-int-mp" ei="Dmp" lemma="quel" mph="mp" subcat="int">Quels</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="légume" mph="mp" subcat="C">légumes</w>
  </NP>
  <VN fct="SUJ">
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="cultiver" mph="F3s" subcat="">cultivera</w>
    <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="on" mph="3ms" subcat="suj">-t-on</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="en">en</w>
    <NP>
      <w cat="N" ee="N-P-ms" ei="NPms" lemma="Anjou" mph="ms" subcat="P">Anjou</w>
    </NP>
  </PP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
    <NP>
      <w cat="D" ee="D-card-mp" ei="Dmp" lemma="cinquante" mph="mp" subcat="card">cinquante</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="an" mph="mp" subcat="C">ans</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="?" subcat="S">?</w>
</SENT>
<SENT nb="91">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="travail" mph="mp" subcat="C">travaux</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="lavoir" mph="ms" subcat="C">lavoir</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="coûter" mph="Kms" subcat="">coûté</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" compound="yes" ee="D-card-mp" ei="Dmp" lemma="85 000" mph="mp" subcat="card">
      <w catint="D">85</w>
      <w catint="D">000</w>
    </w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="euro" mph="mp" subcat="C">euros</w>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <NP>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="somme" mph="fs" subcat="C">somme</w>
      <VPpart>
        <w cat="V" ee="V--Kfs" ei="VKfs" lemma="réunir" mph="Kfs" subcat="">réunie</w>
        <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="en partie">
          <w catint="P">en</w>
          <w catint="N">partie</w>
        </w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="par">par</w>
          <NP>
            <w cat="N" ee="N-C-fs" ei="NCfs" lemma="souscription" mph="fs" subcat="C">souscription</w>
          </NP>
        </PP>
      </VPpart>
    </NP>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="92">
  <VN fct="SUJ">
    <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="il" mph="3ms" subcat="suj">Il</w>
    <w cat="CL" ee="CL-obj-3ms" ei="CL3ms" lemma="y" mph="3ms" subcat="obj">y</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
  </VN>
  <NP fct="OBJ">
    <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="de plus en plus">
      <w catint="P">de</w>
      <w catint="ADV">plus</w>
      <w catint="P">en</w>
      <w catint="ADV">plus</w>
    </w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="loutre" mph="fp" subcat="C">loutres</w>
      </NP>
    </PP>
  </NP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-P-ms" ei="NPms" lemma="Morvan" mph="ms" subcat="P">Morvan</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Ssub fct="MOD">
    <w cat="C" ee="C-S" ei="CS" lemma="comme" subcat="S">comme</w>
    <VN fct="OBJ">
      <w cat="CL" ee="CL-obj-3ms" ei="CL3ms" lemma="le" mph="3ms" subcat="obj">le</w>
      <w cat="V" ee="V--P3p" ei="VP3p" lemma="prouver" mph="P3p" subcat="">prouvent</w>
    </VN>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="trace" mph="fp" subcat="C">traces</w>
      <VPpart>
        <w cat="V" ee="V--Kfp" ei="VKfp" lemma="relever" mph="Kfp" subcat="">relevées</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
          <NP>
            <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
            <w cat="N" ee="N-C-fp" ei="NCfp" lemma="berge" mph="fp" subcat="C">berges</w>
          </NP>
        </PP>
      </VPpart>
    </NP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="93">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="capteur" mph="ms" subcat="C">capteur</w>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <AP>
      <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="à peine">
        <w catint="P">à</w>
        <w catint="N">peine</w>
      </w>
      <w cat="ADV" ee="ADV" ei="ADV" lemma="plus">plus</w>
      <w cat="A" ee="A-qual-ms" ei="Ams" lemma="gros" mph="ms" subcat="qual">gros</w>
      <Ssub>
        <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">qu'</w>
        <NP>
          <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="grain" mph="ms" subcat="C">grain</w>
          <PP>
            <w cat="P" ee="P" ei="P" lemma="de">de</w>
            <NP>
              <w cat="N" ee="N-C-ms" ei="NCms" lemma="riz" mph="ms" subcat="C">riz</w>
            </NP>
          </PP>
        </NP>
      </Ssub>
    </AP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="mesurer" mph="P3s" subcat="">mesure</w>
  </VN>
  <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="en permanence">
    <w catint="P">en</w>
    <w catint="N">permanence</w>
  </w>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="température" mph="fs" subcat="C">température</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="sol" mph="ms" subcat="C">sol</w>
      </NP>
    </PP>
  </NP>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
    <VN fct="OBJ">
      <w cat="CL" ee="CL-obj-3fs" ei="CL3fs" lemma="le" mph="3fs" subcat="obj">la</w>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="transmettre" mph="P3s" subcat="">transmet</w>
    </VN>
    <PP fct="A-OBJ">
      <w cat="P" ee="P" ei="P" lemma="à">aux</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="agronome" mph="mp" subcat="C">agronomes</w>
        <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
        <Srel>
          <NP fct="SUJ">
            <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="qui" mph="3mp" subcat="rel">qui</w>
          </NP>
          <VN fct="DE-OBJ">
            <w cat="CL" ee="CL-obj-3fs" ei="CL3fs" lemma="en" mph="3fs" subcat="obj">en</w>
            <w cat="V" ee="V--P3p" ei="VP3p" lemma="déduire" mph="P3p" subcat="">déduisent</w>
          </VN>
          <NP fct="OBJ">
            <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
            <w cat="N" ee="N-C-fs" ei="NCfs" lemma="date" mph="fs" subcat="C">date</w>
            <AP>
              <w cat="A" ee="A-qual-fs" ei="Afs" lemma="idéal" mph="fs" subcat="qual">idéale</w>
            </AP>
            <PP>
              <w cat="P" ee="P" ei="P" lemma="de">des</w>
              <NP>
                <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
                <w cat="N" ee="N-C-mp" ei="NCmp" lemma="semis" mph="mp" subcat="C">semis</w>
              </NP>
            </PP>
          </NP>
        </Srel>
      </NP>
    </PP>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="94">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="spectateur" mph="mp" subcat="C">spectateurs</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="être" mph="P3p" subcat="">sont</w>
    <w cat="V" ee="V--Kmp" ei="VKmp" lemma="inviter" mph="Kmp" subcat="">invités</w>
  </VN>
  <VPinf fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="apporter" mph="W" subcat="">apporter</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="couverture" mph="fs" subcat="C">couverture</w>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Ssub fct="MOD">
    <w cat="C" ee="C-S" ei="CS" lemma="puisque" subcat="S">puisque</w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="film" mph="ms" subcat="C">film</w>
    </NP>
    <VN>
      <w cat="V" ee="V--F3s" ei="VF3s" lemma="être" mph="F3s" subcat="">sera</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="projeter" mph="Kms" subcat="">projeté</w>
    </VN>
    <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="en plein air">
      <w catint="P">en</w>
      <w catint="A">plein</w>
      <w catint="N">air</w>
    </w>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="95">
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="«" subcat="W">«</w>
  <NP fct="SUJ">
    <w cat="PRO" ee="PRO-neg-3ms" ei="PRO3ms" lemma="rien" mph="3ms" subcat="neg">Rien</w>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="être" mph="P3s" subcat="">est</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="jouer" mph="Kms" subcat="">joué</w>
  </VN>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="»" subcat="W">»</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="prévenir" mph="P3s" subcat="">prévient</w>
    </VN>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="capitaine" mph="fs" subcat="C">capitaine</w>
    </NP>
    <PP fct="MOD">
      <w cat="P" compound="yes" ee="P" ei="P" lemma="à la veille de">
        <w catint="P">à</w>
        <w catint="D">la</w>
        <w catint="N">veille</w>
        <w catint="P">du</w>
      </w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="derby" mph="ms" subcat="C">derby</w>
      </NP>
    </PP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="96">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="pollen" mph="mp" subcat="C">pollens</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="bouleau" mph="ms" subcat="C">bouleau</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--F3p" ei="VF3p" lemma="gêner" mph="F3p" subcat="">gêneront</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="personne" mph="fp" subcat="C">personnes</w>
    <AP>
      <w cat="A" ee="A-qual-fp" ei="Afp" lemma="allergique" mph="fp" subcat="qual">allergiques</w>
    </AP>
  </NP>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="jusqu'à">
      <w catint="P">jusqu'</w>
      <w catint="P">au</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="retour" mph="ms" subcat="C">retour</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="pluie" mph="fs" subcat="C">pluie</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="97">
  <VPpart fct="MOD">
    <w cat="V" ee="V--Kfs" ei="VKfs" lemma="naître" mph="Kfs" subcat="">Née</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">d'</w>
      <NP>
        <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="pari" mph="ms" subcat="C">pari</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="entre">entre</w>
          <NP>
            <w cat="N" ee="N-C-mp" ei="NCmp" lemma="voisin" mph="mp" subcat="C">voisins</w>
          </NP>
        </PP>
      </NP>
    </PP>
  </VPpart>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="fanfare" mph="fs" subcat="C">fanfare</w>
  </NP>
  <VN>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="fêter" mph="F3s" subcat="">fêtera</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="bientôt">bientôt</w>
  <NP fct="OBJ">
    <w cat="D" ee="D-poss-3mss" ei="D3mss" lemma="son" mph="3mss" subcat="poss">son</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="centenaire" mph="ms" subcat="C">centenaire</w>
  </NP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="par">par</w>
    <NP>
      <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="défilé" mph="ms" subcat="C">défilé</w>
      <Srel>
        <PP fct="A-OBJ">
          <w cat="P" ee="P" ei="P" lemma="à"/>
          <NP>
            <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="lequel" mph="3ms" subcat="rel">auquel</w>
          </NP>
        </PP>
        <VN>
          <w cat="CL" ee="CL-refl-3mp" ei="CL3mp" lemma="se" mph="3mp" subcat="refl">se</w>
          <w cat="V" ee="V--F3p" ei="VF3p" lemma="joindre" mph="F3p" subcat="">joindront</w>
        </VN>
        <NP fct="SUJ">
          <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="un" mph="mp" subcat="ind">d'</w>
          <w cat="A" ee="A-qual-mp" ei="Amp" lemma="ancien" mph="mp" subcat="qual">anciens</w>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="musicien" mph="mp" subcat="C">musiciens</w>
        </NP>
      </Srel>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="98">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="sculpteur" mph="fs" subcat="C">sculptrice</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="travailler" mph="P3s" subcat="">travaille</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="bois" mph="ms" subcat="C">bois</w>
    <AP>
      <w cat="A" ee="A-qual-ms" ei="Ams" lemma="flotté" mph="ms" subcat="qual">flotté</w>
    </AP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <Srel>
      <NP fct="OBJ">
        <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="que" mph="3ms" subcat="rel">qu'</w>
      </NP>
      <VN fct="SUJ">
        <w cat="CL" ee="CL-suj-3fs" ei="CL3fs" lemma="il" mph="3fs" subcat="suj">elle</w>
        <w cat="V" ee="V--P3s" ei="VP3s" lemma="aller" mph="P3s" subcat="">va</w>
      </VN>
      <VPinf fct="OBJ">
        <VN>
          <w cat="V" ee="V--W" ei="VW" lemma="chercher" mph="W" subcat="">chercher</w>
        </VN>
        <PP fct="MOD">
          <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
          <NP>
            <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
            <w cat="N" ee="N-C-fp" ei="NCfp" lemma="plage" mph="fp" subcat="C">plages</w>
            <AP>
              <w cat="A" ee="A-qual-fp" ei="Afp" lemma="landais" mph="fp" subcat="qual">landaises</w>
            </AP>
          </NP>
        </PP>
      </VPinf>
    </Srel>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="99">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="randonneur" mph="mp" subcat="C">randonneurs</w>
  </NP>
  <VN>
    <w cat="V" ee="V--F3p" ei="VF3p" lemma="devoir" mph="F3p" subcat="">devront</w>
  </VN>
  <VPinf fct="OBJ">
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="contourner" mph="W" subcat="">contourner</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="tourbière" mph="fs" subcat="C">tourbière</w>
    </NP>
    <VPinf fct="MOD">
      <w cat="P" compound="yes" ee="P" ei="P" lemma="au lieu de">
        <w catint="P">au</w>
        <w catint="D"/>
        <w catint="N">lieu</w>
        <w catint="P">de</w>
      </w>
      <VN fct="OBJ">
        <w cat="CL" ee="CL-obj-3fs" ei="CL3fs" lemma="le" mph="3fs" subcat="obj">la</w>
        <w cat="V" ee="V--W" ei="VW" lemma="traverser" mph="W" subcat="">traverser</w>
      </VN>
    </VPinf>
  </VPinf>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="pendant">pendant</w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="période" mph="fs" subcat="C">période</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="nidification" mph="fs" subcat="C">nidification</w>
          <PP>
            <w cat="P" ee="P" ei="P" lemma="de">du</w>
            <NP>
              <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
              <w cat="N" ee="N-C-ms" ei="NCms" lemma="courlis" mph="ms" subcat="C">courlis</w>
            </NP>
          </PP>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="100">
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="à l'issue de">
      <w catint="P">À</w>
      <w catint="D">l'</w>
      <w catint="N">issue</w>
      <w catint="P">d'</w>
    </w>
    <NP>
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="partie" mph="fs" subcat="C">partie</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="D" ee="D-card-fp" ei="Dfp" lemma="six" mph="fp" subcat="card">six</w>
          <w cat="N" ee="N-C-fp" ei="NCfp" lemma="heure" mph="fp" subcat="C">heures</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="tournoi" mph="ms" subcat="C">tournoi</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">d'</w>
      <NP>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="échec" mph="mp" subcat="C">échecs</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="être" mph="Kms" subcat="">été</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="remporter" mph="Kms" subcat="">remporté</w>
  </VN>
  <PP fct="P-OBJ">
    <w cat="P" ee="P" ei="P" lemma="par">par</w>
    <NP>
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="collégien" mph="fs" subcat="C">collégienne</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" ee="N-P-ms" ei="NPms" lemma="Belfort" mph="ms" subcat="P">Belfort</w>
        </NP>
      </PP>
      <Srel>
        <PP fct="A-OBJ">
          <w cat="P" ee="P" ei="P" lemma="à">à</w>
          <NP>
            <w cat="PRO" ee="PRO-rel-3fs" ei="PRO3fs" lemma="qui" mph="3fs" subcat="rel">qui</w>
          </NP>
        </PP>
        <NP fct="SUJ">
          <w cat="D" ee="D-poss-3mss" ei="D3mss" lemma="son" mph="3mss" subcat="poss">son</w>
          <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="grand-père" mph="ms" subcat="C">
            <w catint="A">grand</w>
            <w catint="PONCT">-</w>
            <w catint="N">père</w>
          </w>
        </NP>
        <VN>
          <w cat="V" ee="V--I3s" ei="VI3s" lemma="avoir" mph="I3s" subcat="">avait</w>
          <w cat="V" ee="V--Kms" ei="VKms" lemma="enseigner" mph="Kms" subcat="">enseigné</w>
        </VN>
        <NP fct="OBJ">
          <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
          <w cat="N" ee="N-C-fp" ei="NCfp" lemma="règle" mph="fp" subcat="C">règles</w>
        </NP>
        <NP fct="MOD">
          <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="jour" mph="ms" subcat="C">jour</w>
          <PP>
            <w cat="P" ee="P" ei="P" lemma="de">de</w>
            <NP>
              <w cat="N" ee="N-C-fs" ei="NCfs" lemma="tempête" mph="fs" subcat="C">tempête</w>
            </NP>
          </PP>
        </NP>
      </Srel>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="101">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="canicule" mph="fs" subcat="C">canicule</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="rendre" mph="P3s" subcat="">rend</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="grotte" mph="fp" subcat="C">grottes</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-P-ms" ei="NPms" lemma="Périgord" mph="ms" subcat="P">Périgord</w>
      </NP>
    </PP>
  </NP>
  <AP fct="ATO">
    <w cat="ADV" ee="ADV" ei="ADV" lemma="très">très</w>
    <w cat="A" ee="A-qual-fp" ei="Afp" lemma="attirant" mph="fp" subcat="qual">attirantes</w>
  </AP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="pour">pour</w>
    <NP>
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="vacancier" mph="mp" subcat="C">vacanciers</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="d'autant que" subcat="S">
      <w catint="P">d'</w>
      <w catint="ADV">autant</w>
      <w catint="C">que</w>
    </w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="température" mph="fs" subcat="C">température</w>
    </NP>
    <VN fct="MOD">
      <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
      <w cat="CL" ee="CL-obj-3fp" ei="CL3fp" lemma="y" mph="3fp" subcat="obj">y</w>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="dépasser" mph="P3s" subcat="">dépasse</w>
    </VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
    <NP fct="OBJ">
      <w cat="D" ee="D-card-mp" ei="Dmp" lemma="treize" mph="mp" subcat="card">treize</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="degré" mph="mp" subcat="C">degrés</w>
    </NP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="102">
  <NP fct="SUJ">
    <w cat="D" ee="D-dem-fp" ei="Dfp" lemma="ce" mph="fp" subcat="dem">Ces</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="bactérie" mph="fp" subcat="C">bactéries</w>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
  </VN>
  <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
  <NP fct="OBJ">
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="besoin" mph="ms" subcat="C">besoin</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="lumière" mph="fs" subcat="C">lumière</w>
      </NP>
    </PP>
  </NP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma=":" subcat="W">:</w>
  <Sint>
    <VN fct="SUJ">
      <w cat="CL" ee="CL-suj-3fp" ei="CL3fp" lemma="il" mph="3fp" subcat="suj">elles</w>
      <w cat="V" ee="V--P3p" ei="VP3p" lemma="tirer" mph="P3p" subcat="">tirent</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-poss-3fsp" ei="D3fsp" lemma="son" mph="3fsp" subcat="poss">leur</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="énergie" mph="fs" subcat="C">énergie</w>
    </NP>
    <PP fct="DE-OBJ">
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="soufre" mph="ms" subcat="C">soufre</w>
      </NP>
    </PP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="103">
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="quant à">
      <w catint="ADV">Quant</w>
      <w catint="P">aux</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="inscription" mph="fp" subcat="C">inscriptions</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="à">à</w>
        <NP>
          <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="crèche" mph="fs" subcat="C">crèche</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <VN fct="SUJ">
    <w cat="CL" ee="CL-suj-3fp" ei="CL3fp" lemma="il" mph="3fp" subcat="suj">elles</w>
    <w cat="CL" ee="CL-refl-3fp" ei="CL3fp" lemma="se" mph="3fp" subcat="refl">se</w>
    <w cat="V" ee="V--F3p" ei="VF3p" lemma="faire" mph="F3p" subcat="">feront</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="dorénavant">dorénavant</w>
  <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="en ligne">
    <w catint="P">en</w>
    <w catint="N">ligne</w>
  </w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="mais" subcat="C">mais</w>
    <Sint>
      <NP fct="SUJ">
        <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="guichet" mph="ms" subcat="C">guichet</w>
      </NP>
      <VN>
        <w cat="V" ee="V--F3s" ei="VF3s" lemma="rester" mph="F3s" subcat="">restera</w>
      </VN>
      <AP fct="ATS">
        <w cat="A" ee="A-qual-ms" ei="Ams" lemma="ouvert" mph="ms" subcat="qual">ouvert</w>
      </AP>
      <PP fct="MOD">
        <w cat="P" ee="P" ei="P" lemma="pour">pour</w>
        <NP>
          <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="parent" mph="mp" subcat="C">parents</w>
          <Srel>
            <NP fct="SUJ">
              <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="qui" mph="3mp" subcat="rel">qui</w>
            </NP>
            <VN fct="OBJ">
              <w cat="CL" ee="CL-obj-3ms" ei="CL3ms" lemma="le" mph="3ms" subcat="obj">le</w>
              <w cat="V" ee="V--P3p" ei="VP3p" lemma="souhaiter" mph="P3p" subcat="">souhaitent</w>
            </VN>
          </Srel>
        </NP>
      </PP>
    </Sint>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="104">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">L'</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="orchestre" mph="ms" subcat="C">orchestre</w>
    <AP>
      <w cat="PREF" ee="PREF" ei="PREF" lemma="franco-">franco-</w>
      <w cat="A" ee="A-qual-ms" ei="Ams" lemma="allemand" mph="ms" subcat="qual">allemand</w>
    </AP>
  </NP>
  <VN>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="donner" mph="F3s" subcat="">donnera</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="concert" mph="ms" subcat="C">concert</w>
  </NP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="N" ee="N-P-ms" ei="NPms" lemma="Strasbourg" mph="ms" subcat="P">Strasbourg</w>
    </NP>
  </PP>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="au profit de">
      <w catint="P">au</w>
      <w catint="D"/>
      <w catint="N">profit</w>
      <w catint="P">des</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="école" mph="fp" subcat="C">écoles</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="musique" mph="fs" subcat="C">musique</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="105">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="gymnase" mph="ms" subcat="C">gymnase</w>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="être" mph="P3s" subcat="">est</w>
    <w cat="ADV" ee="ADV" ei="ADV" lemma="toujours">toujours</w>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="chauffer" mph="Kms" subcat="">chauffé</w>
  </VN>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
    <Sint>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="judoka" mph="mp" subcat="C">judokas</w>
      </NP>
      <VN fct="DE-OBJ">
        <w cat="CL" ee="CL-refl-3mp" ei="CL3mp" lemma="se" mph="3mp" subcat="refl">s'</w>
        <w cat="CL" ee="CL-obj-3ms" ei="CL3ms" lemma="en" mph="3ms" subcat="obj">en</w>
        <w cat="V" ee="V--P3p" ei="VP3p" lemma="plaindre" mph="P3p" subcat="">plaignent</w>
      </VN>
    </Sint>
  </COORD>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
    <NP>
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="lettre" mph="fs" subcat="C">lettre</w>
      <VPpart>
        <w cat="V" ee="V--Kfs" ei="VKfs" lemma="adresser" mph="Kfs" subcat="">adressée</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="à">au</w>
          <NP>
            <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="maire" mph="ms" subcat="C">maire</w>
          </NP>
        </PP>
      </VPpart>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="106">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="barrage" mph="ms" subcat="C">barrage</w>
    <Srel>
      <PP fct="MOD">
        <w cat="P" ee="P" ei="P" lemma="devant">devant</w>
        <NP>
          <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="lequel" mph="3ms" subcat="rel">lequel</w>
        </NP>
      </PP>
      <VN>
        <w cat="CL" ee="CL-refl-3mp" ei="CL3mp" lemma="se" mph="3mp" subcat="refl">s'</w>
        <w cat="V" ee="V--I3p" ei="VI3p" lemma="arrêter" mph="I3p" subcat="">arrêtaient</w>
      </VN>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="saumon" mph="mp" subcat="C">saumons</w>
      </NP>
    </Srel>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="être" mph="Kms" subcat="">été</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="équiper" mph="Kms" subcat="">équipé</w>
  </VN>
  <PP fct="DE-OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">d'</w>
    <NP>
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" compound="yes" ee="N-C-fs" ei="NCfs" lemma="passe à poissons" mph="fs" subcat="C">
        <w catint="N">passe</w>
        <w catint="P">à</w>
        <w catint="N">poissons</w>
      </w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="107">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="résident" mph="mp" subcat="C">résidents</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" compound="yes" ee="N-C-fs" ei="NCfs" lemma="maison de retraite" mph="fs" subcat="C">
          <w catint="N">maison</w>
          <w catint="P">de</w>
          <w catint="N">retraite</w>
        </w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="enregistrer" mph="Kms" subcat="">enregistré</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-poss-3mpp" ei="D3mpp" lemma="son" mph="3mpp" subcat="poss">leurs</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="souvenir" mph="mp" subcat="C">souvenirs</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">d'</w>
      <NP>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="enfance" mph="fs" subcat="C">enfance</w>
      </NP>
    </PP>
  </NP>
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="pour que" subcat="S">
      <w catint="P">pour</w>
      <w catint="C">que</w>
    </w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="élève" mph="mp" subcat="C">élèves</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">du</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="quartier" mph="ms" subcat="C">quartier</w>
        </NP>
      </PP>
    </NP>
    <VN fct="DE-OBJ">
      <w cat="CL" ee="CL-obj-3mp" ei="CL3mp" lemma="en" mph="3mp" subcat="obj">en</w>
      <w cat="V" ee="V--S3p" ei="VS3p" lemma="faire" mph="S3p" subcat="">fassent</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" compound="yes" ee="N-C-fs" ei="NCfs" lemma="pièce de théâtre" mph="fs" subcat="C">
        <w catint="N">pièce</w>
        <w catint="P">de</w>
        <w catint="N">théâtre</w>
      </w>
      <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
      <Srel>
        <NP fct="SUJ">
          <w cat="PRO" ee="PRO-rel-3fs" ei="PRO3fs" lemma="qui" mph="3fs" subcat="rel">qui</w>
        </NP>
        <VN>
          <w cat="V" ee="V--F3s" ei="VF3s" lemma="être" mph="F3s" subcat="">sera</w>
          <w cat="V" ee="V--Kfs" ei="VKfs" lemma="jouer" mph="Kfs" subcat="">jouée</w>
        </VN>
        <PP fct="MOD">
          <w cat="P" ee="P" ei="P" lemma="devant">devant</w>
          <NP>
            <w cat="PRO" ee="PRO-pers-3mp" ei="PRO3mp" lemma="lui" mph="3mp" subcat="pers">eux</w>
          </NP>
        </PP>
        <PP fct="MOD">
          <w cat="P" compound="yes" ee="P" ei="P" lemma="lors de">
            <w catint="ADV">lors</w>
            <w catint="P">de</w>
          </w>
          <NP>
            <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
            <w cat="N" ee="N-C-fs" ei="NCfs" lemma="kermesse" mph="fs" subcat="C">kermesse</w>
          </NP>
        </PP>
      </Srel>
    </NP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="108">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="A" ee="A-qual-ms" ei="Ams" lemma="beau" mph="ms" subcat="qual">beau</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="temps" mph="ms" subcat="C">temps</w>
  </NP>
  <VN>
    <w cat="V" ee="V--C3s" ei="VC3s" lemma="devoir" mph="C3s" subcat="">devrait</w>
  </VN>
  <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="en revanche">
    <w catint="P">en</w>
    <w catint="N">revanche</w>
  </w>
  <VPinf fct="OBJ">
    <VN>
      <w cat="CL" ee="CL-refl-3ms" ei="CL3ms" lemma="se" mph="3ms" subcat="refl">se</w>
      <w cat="V" ee="V--W" ei="VW" lemma="maintenir" mph="W" subcat="">maintenir</w>
    </VN>
    <NP fct="MOD">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="semaine" mph="fs" subcat="C">semaine</w>
      <AP>
        <w cat="A" ee="A-qual-fs" ei="Afs" lemma="prochain" mph="fs" subcat="qual">prochaine</w>
      </AP>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
</text>
