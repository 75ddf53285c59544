<?xml version="1.0" encoding="UTF-8"?>
<!-- Sample of ftbtui. Invented sentences, written and labelled by a language model (model-labelled). Some defects are deliberate. -->
<text>
<SENT nb="1">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="conseil municipal" mph="ms" subcat="C">
      <w catint="N">conseil</w>
      <w catint="A">municipal</w>
    </w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Besançon" mph="fs" subcat="P">Besançon</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="adopter" mph="Kms" subcat="">adopté</w>
  </VN>
  <NP fct="MOD">
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="lundi" mph="ms" subcat="C">lundi</w>
  </NP>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="budget" mph="ms" subcat="C">budget</w>
    <Srel>
      <NP fct="SUJ">
        <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="qui" mph="3ms" subcat="rel">qui</w>
      </NP>
      <VN>
        <w cat="V" ee="V--P3s" ei="VP3s" lemma="donner" mph="P3s" subcat="">donne</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="priorité" mph="fs" subcat="C">priorité</w>
      </NP>
      <PP fct="A-OBJ">
        <w cat="P" ee="P" ei="P" lemma="à">aux</w>
        <NP>
          <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
          <w cat="N" ee="N-C-fp" ei="NCfp" lemma="école" mph="fp" subcat="C">écoles</w>
        </NP>
      </PP>
    </Srel>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="2">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="ministre" mph="fs" subcat="C">ministre</w>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
    <w cat="CL" ee="CL-refl-3fs" ei="CL3fs" lemma="se" mph="3fs" subcat="refl">s'</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="être" mph="P3s" subcat="">est</w>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
    <w cat="ADV" ee="ADV" ei="ADV" lemma="encore">encore</w>
    <w cat="V" ee="V--Kfs" ei="VKfs" lemma="prononcer" mph="Kfs" subcat="">prononcée</w>
  </VN>
  <PP fct="P-OBJ">
    <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="calendrier" mph="ms" subcat="C">calendrier</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="réforme" mph="fs" subcat="C">réforme</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="3">
  <NP fct="SUJ">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="près de">
      <w catint="ADV">Près</w>
      <w catint="P">de</w>
    </w>
    <w cat="D" compound="yes" ee="D-card-mp" ei="Dmp" lemma="12 000" mph="mp" subcat="card">
      <w catint="D">12</w>
      <w catint="D">000</w>
    </w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="ménage" mph="mp" subcat="C">ménages</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="attendre" mph="P3p" subcat="">attendent</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="logement" mph="ms" subcat="C">logement</w>
    <AP>
      <w cat="A" ee="A-qual-ms" ei="Ams" lemma="social" mph="ms" subcat="qual">social</w>
    </AP>
  </NP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="agglomération" mph="fs" subcat="C">agglomération</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="selon">selon</w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="préfecture" mph="fs" subcat="C">préfecture</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="4">
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="&quot;" subcat="W">"</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-dem-fs" ei="Dfs" lemma="ce" mph="fs" subcat="dem">Cette</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="loi" mph="fs" subcat="C">loi</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="arriver" mph="P3s" subcat="">arrive</w>
  </VN>
  <AdP fct="MOD">
    <w cat="ADV" ee="ADV" ei="ADV" lemma="trop">trop</w>
    <w cat="ADV" ee="ADV" ei="ADV" lemma="tard">tard</w>
  </AdP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="&quot;" subcat="W">"</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="regretter" mph="P3s" subcat="">regrette</w>
    </VN>
    <NP fct="SUJ">
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="sénateur" mph="fs" subcat="C">sénatrice</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">du</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
          <w cat="N" ee="N-P-ms" ei="NPms" lemma="Cantal" mph="ms" subcat="P">Cantal</w>
        </NP>
      </PP>
    </NP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="5">
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="à l'issue de">
      <w catint="P">À</w>
      <w catint="D">l'</w>
      <w catint="N">issue</w>
      <w catint="P">d'</w>
    </w>
    <NP>
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="nuit" mph="fs" subcat="C">nuit</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="débat" mph="mp" subcat="C">débats</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="député" mph="mp" subcat="C">députés</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="rétablir" mph="Kms" subcat="">rétabli</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="article" mph="ms" subcat="C">article</w>
    <Srel>
      <NP fct="OBJ">
        <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="que" mph="3ms" subcat="rel">que</w>
      </NP>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
        <w cat="N" ee="N-P-ms" ei="NPms" lemma="Sénat" mph="ms" subcat="P">Sénat</w>
      </NP>
      <VN>
        <w cat="V" ee="V--I3s" ei="VI3s" lemma="avoir" mph="I3s" subcat="">avait</w>
        <w cat="V" ee="V--Kms" ei="VKms" lemma="supprimer" mph="Kms" subcat="">supprimé</w>
      </VN>
      <PP fct="MOD">
        <w cat="P" ee="P" ei="P" lemma="en">en</w>
        <NP>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="juin" mph="ms" subcat="C">juin</w>
        </NP>
      </PP>
    </Srel>
  </NP>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
    <VN>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="renvoyer" mph="Kms" subcat="">renvoyé</w>
    </VN>
    <PP fct="P-OBJ">
      <w cat="P" ee="P" ei="P" lemma="à">à</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="automne" mph="ms" subcat="C">automne</w>
      </NP>
    </PP>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="examen" mph="ms" subcat="C">examen</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">des</w>
        <NP>
          <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
          <w cat="N" ee="N-C-fp" ei="NCfp" lemma="mesure" mph="fp" subcat="C">mesures</w>
          <AP>
            <w cat="A" ee="A-qual-fp" ei="Afp" lemma="fiscal" mph="fp" subcat="qual">fiscales</w>
          </AP>
        </NP>
      </PP>
    </NP>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="6">
  <NP>
    <w cat="A" ee="A-qual-fs" ei="Afs" lemma="fort" mph="fs" subcat="qual">Forte</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="abstention" mph="fs" subcat="C">abstention</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="canton" mph="mp" subcat="C">cantons</w>
        <AP>
          <w cat="A" ee="A-qual-mp" ei="Amp" lemma="rural" mph="mp" subcat="qual">ruraux</w>
        </AP>
      </NP>
    </PP>
  </NP>
</SENT>
<SENT nb="7">
  <VN fct="SUJ">
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="falloir" mph="P3s" subcat="">Faut</w>
    <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="il" mph="3ms" subcat="suj">-il</w>
  </VN>
  <VPinf fct="OBJ">
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="rendre" mph="W" subcat="">rendre</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="vote" mph="ms" subcat="C">vote</w>
    </NP>
    <AP fct="ATO">
      <w cat="A" ee="A-qual-ms" ei="Ams" lemma="obligatoire" mph="ms" subcat="qual">obligatoire</w>
    </AP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="?" subcat="S">?</w>
</SENT>
<SENT nb="8">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="permis de construire" mph="ms" subcat="C">
      <w catint="N">permis</w>
      <w catint="P">de</w>
      <w catint="V">construire</w>
    </w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="être" mph="Kms" subcat="">été</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="annuler" mph="Kms" subcat="">annulé</w>
  </VN>
  <PP fct="P-OBJ">
    <w cat="P" ee="P" ei="P" lemma="par">par</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="tribunal administratif" mph="ms" subcat="C">
        <w catint="N">tribunal</w>
        <w catint="A">administratif</w>
      </w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="faute de">
      <w catint="N">faute</w>
      <w catint="P">d'</w>
    </w>
    <NP>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="enquête" mph="fs" subcat="C">enquête</w>
      <AP>
        <w cat="A" ee="A-qual-fs" ei="Afs" lemma="public" mph="fs" subcat="qual">publique</w>
      </AP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="9">
  <VPpart fct="MOD">
    <w cat="V" ee="V--Kfs" ei="VKfs" lemma="recevoir" mph="Kfs" subcat="">Reçue</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="à">à</w>
      <NP>
        <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Lisbonne" mph="fs" subcat="P">Lisbonne</w>
      </NP>
    </PP>
  </VPpart>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="délégation" mph="fs" subcat="C">délégation</w>
    <AP>
      <w cat="A" ee="A-qual-fs" ei="Afs" lemma="français" mph="fs" subcat="qual">française</w>
    </AP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="proposer" mph="Kms" subcat="">proposé</w>
  </VN>
  <VPinf fct="OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">d'</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="étendre" mph="W" subcat="">étendre</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="accord" mph="ms" subcat="C">accord</w>
    </NP>
    <PP fct="A-OBJ">
      <w cat="P" ee="P" ei="P" lemma="à">à</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="recherche" mph="fs" subcat="C">recherche</w>
        <AP>
          <w cat="A" ee="A-qual-fs" ei="Afs" lemma="océanographique" mph="fs" subcat="qual">océanographique</w>
        </AP>
      </NP>
    </PP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="10">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" compound="yes" ee="N-C-mp" ei="NCmp" lemma="parent d'élève" mph="mp" subcat="C">
      <w catint="N">parents</w>
      <w catint="P">d'</w>
      <w catint="N">élèves</w>
    </w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="occuper" mph="P3p" subcat="">occupent</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="depuis">depuis</w>
    <NP>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="jeudi" mph="ms" subcat="C">jeudi</w>
    </NP>
  </PP>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="bureau" mph="ms" subcat="C">bureau</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="directeur" mph="fs" subcat="C">directrice</w>
      </NP>
    </PP>
  </NP>
  <VPinf fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="pour">pour</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="obtenir" mph="W" subcat="">obtenir</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="remplaçant" mph="ms" subcat="C">remplaçant</w>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="11">
  <NP fct="SUJ">
    <w cat="PRO" ee="PRO-neg-3ms" ei="PRO3ms" lemma="personne" mph="3ms" subcat="neg">Personne</w>
  </NP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="au sein de">
      <w catint="P">au</w>
      <w catint="D"/>
      <w catint="N">sein</w>
      <w catint="P">de</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="majorité" mph="fs" subcat="C">majorité</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="croire" mph="P3s" subcat="">croit</w>
  </VN>
  <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="plus" subcat="neg">plus</w>
  <PP fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
      <w>remaniement</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="12">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="compromis" mph="ms" subcat="C">compromis</w>
    <Srel>
      <PP fct="A-OBJ">
        <w cat="P" ee="P" ei="P" lemma="à"/>
        <NP>
          <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="lequel" mph="3ms" subcat="rel">auquel</w>
        </NP>
      </PP>
      <VN>
        <w cat="V" ee="V--P3p" ei="VP3p" lemma="être" mph="P3p" subcat="">sont</w>
        <w cat="V" ee="V--Kmp" ei="VKmp" lemma="parvenir" mph="Kmp" subcat="">parvenus</w>
      </VN>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="négociateur" mph="mp" subcat="C">négociateurs</w>
      </NP>
    </Srel>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="maintenir" mph="P3s" subcat="">maintient</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="statu quo" mph="ms" subcat="C">
      <w catint="ET">statu</w>
      <w catint="ET">quo</w>
    </w>
  </NP>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="jusqu'en">
      <w catint="P">jusqu'</w>
      <w catint="P">en</w>
    </w>
    <NP>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="décembre" mph="ms" subcat="C">décembre</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="13">
  <Ssub fct="MOD">
    <w cat="C" ee="C-S" ei="CS" lemma="si" subcat="S">Si</w>
    <NP fct="SUJ">
      <w cat="D" ee="D-neg-fs" ei="Dfs" lemma="aucun" mph="fs" subcat="neg">aucune</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="liste" mph="fs" subcat="C">liste</w>
    </NP>
    <VN>
      <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="obtenir" mph="P3s" subcat="">obtient</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="majorité" mph="fs" subcat="C">majorité</w>
      <AP>
        <w cat="A" ee="A-qual-fs" ei="Afs" lemma="absolu" mph="fs" subcat="qual">absolue</w>
      </AP>
    </NP>
    <NP fct="MOD">
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="dimanche" mph="ms" subcat="C">dimanche</w>
    </NP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="électeur" mph="mp" subcat="C">électeurs</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-dem-ms" ei="Dms" lemma="ce" mph="ms" subcat="dem">ce</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="bourg" mph="ms" subcat="C">bourg</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">du</w>
          <NP>
            <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
            <w cat="N" ee="N-P-ms" ei="NPms" lemma="Morvan" mph="ms" subcat="P">Morvan</w>
          </NP>
        </PP>
      </NP>
    </PP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <VPpart>
      <w cat="ADV" ee="ADV" ei="ADV" lemma="déjà">déjà</w>
      <w cat="V" ee="V--Kmp" ei="VKmp" lemma="convoquer" mph="Kmp" subcat="">convoqués</w>
      <NP>
        <w cat="D" ee="D-card-fp" ei="Dfp" lemma="deux" mph="fp" subcat="card">deux</w>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="fois" mph="fp" subcat="C">fois</w>
      </NP>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="en">en</w>
        <NP>
          <w cat="D" ee="D-card-ms" ei="Dms" lemma="un" mph="ms" subcat="card">un</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="an" mph="ms" subcat="C">an</w>
        </NP>
      </PP>
    </VPpart>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  </NP>
  <VN>
    <w cat="V" ee="V--F3p" ei="VF3p" lemma="devoir" mph="F3p" subcat="">devront</w>
  </VN>
  <VPinf fct="OBJ">
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="retourner" mph="W" subcat="">retourner</w>
    </VN>
    <PP fct="P-OBJ">
      <w cat="P" ee="P" ei="P" lemma="à">aux</w>
      <NP>
        <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="urne" mph="fp" subcat="C">urnes</w>
      </NP>
    </PP>
    <NP fct="MOD">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="semaine" mph="fs" subcat="C">semaine</w>
      <AP>
        <w cat="A" ee="A-qual-fs" ei="Afs" lemma="suivant" mph="fs" subcat="qual">suivante</w>
      </AP>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="14">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="jugement" mph="ms" subcat="C">jugement</w>
  </NP>
  <VN>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="être" mph="F3s" subcat="">sera</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="rendre" mph="Kms" subcat="">rendu</w>
  </VN>
  <NP fct="MOD">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="A" ee="A-card-ms" ei="Ams" lemma="14" mph="ms" subcat="card">14</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="mars" mph="ms" subcat="C">mars</w>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="15">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="préfet" mph="ms" subcat="C">préfet</w>
  </NP>
  <VN fct="A-OBJ">
    <w cat="CL" ee="CL-obj-3mp" ei="CL3mp" lemma="lui" mph="3mp" subcat="obj">leur</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="promettre" mph="Kms" subcat="">promis</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="réponse" mph="fs" subcat="C">réponse</w>
    <AP>
      <w cat="A" ee="A-qual-fs" ei="Afs" lemma="écrit" mph="fs" subcat="qual">écrite</w>
    </AP>
  </NP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="mais" subcat="C">mais</w>
    <Sint>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="riverain" mph="mp" subcat="C">riverains</w>
      </NP>
      <VN fct="OBJ">
        <w cat="CL" ee="CL-obj-3fs" ei="CL3fs" lemma="le" mph="3fs" subcat="obj">l'</w>
        <w cat="V" ee="V--P3p" ei="VP3p" lemma="attendre" mph="P3p" subcat="">attendent</w>
      </VN>
      <w cat="ADV" ee="ADV" ei="ADV" lemma="toujours">toujours</w>
    </Sint>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="16">
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="à">À</w>
    <NP>
      <w cat="N" ee="N-P-ms" ei="NPms" lemma="Roubaix" mph="ms" subcat="P">Roubaix</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
    <w cat="A" ee="A-qual-fs" ei="Afs" lemma="ancien" mph="fs" subcat="qual">ancienne</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="filature" mph="fs" subcat="C">filature</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="aller" mph="P3s" subcat="">va</w>
  </VN>
  <VPinf fct="OBJ">
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="être" mph="W" subcat="">être</w>
      <w cat="V" ee="V--Kfs" ei="VKfs" lemma="transformer" mph="Kfs" subcat="">transformée</w>
    </VN>
    <PP fct="P-OBJ">
      <w cat="P" ee="P" ei="P" lemma="en">en</w>
      <NP>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="résidence" mph="fs" subcat="C">résidence</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="pour">pour</w>
          <NP>
            <w cat="N" ee="N-C-mp" ei="NCmp" lemma="étudiant" mph="mp" subcat="C">étudiants</w>
            <COORD>
              <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
              <NP>
                <w cat="A" ee="A-qual-mp" ei="Amp" lemma="jeune" mph="mp" subcat="qual">jeunes</w>
                <w cat="N" ee="N-C-mp" ei="NCmp" lemma="travailleur" mph="mp" subcat="C">travailleurs</w>
              </NP>
            </COORD>
          </NP>
        </PP>
      </NP>
    </PP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="17">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">L'</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="opposition" mph="fs" subcat="C">opposition</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="réclamer" mph="P3s" subcat="">réclame</w>
  </VN>
  <Ssub fct="OBJ">
    <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">que</w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="rapport" mph="ms" subcat="C">rapport</w>
    </NP>
    <VN>
      <w cat="V" ee="V--S3s" ei="VS3s" lemma="être" mph="S3s" subcat="">soit</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="publier" mph="Kms" subcat="">publié</w>
    </VN>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="avant">avant</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="ouverture" mph="fs" subcat="C">ouverture</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">de</w>
          <NP>
            <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
            <w cat="N" ee="N-C-fs" ei="NCfs" lemma="session" mph="fs" subcat="C">session</w>
          </NP>
        </PP>
      </NP>
    </PP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="18">
  <VN fct="SUJ">
    <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="ce" mph="3ms" subcat="suj">C'</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="être" mph="P3s" subcat="">est</w>
  </VN>
  <NP fct="ATS">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="A" ee="A-ord-fs" ei="Afs" lemma="premier" mph="fs" subcat="ord">première</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="fois" mph="fs" subcat="C">fois</w>
    <Ssub>
      <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">qu'</w>
      <NP fct="SUJ">
        <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="femme" mph="fs" subcat="C">femme</w>
      </NP>
      <VN>
        <w cat="V" ee="V--P3s" ei="VP3s" lemma="présider" mph="P3s" subcat="">préside</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-dem-fs" ei="Dfs" lemma="ce" mph="fs" subcat="dem">cette</w>
        <w cat="N" compound="yes" ee="N-C-fs" ei="NCfs" lemma="communauté de communes" mph="fs" subcat="C">
          <w catint="N">communauté</w>
          <w catint="P">de</w>
          <w catint="N">communes</w>
        </w>
      </NP>
    </Ssub>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="19">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">Les</w>
    <w cat="A" ee="A-card-fp" ei="Afp" lemma="deux" mph="fp" subcat="card">deux</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="capitale" mph="fp" subcat="C">capitales</w>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <Srel>
      <PP>
        <w cat="PRO" ee="PRO-rel-3fp" ei="PRO3fp" lemma="dont" mph="3fp" subcat="rel">dont</w>
      </PP>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="relation" mph="fp" subcat="C">relations</w>
      </NP>
      <VN>
        <w cat="CL" ee="CL-refl-3fp" ei="CL3fp" lemma="se" mph="3fp" subcat="refl">s'</w>
        <w cat="V" ee="V--I3p" ei="VI3p" lemma="être" mph="I3p" subcat="">étaient</w>
        <w cat="V" ee="V--Kfp" ei="VKfp" lemma="refroidir" mph="Kfp" subcat="">refroidies</w>
      </VN>
      <PP fct="MOD">
        <w cat="P" compound="yes" ee="P" ei="P" lemma="à propos de">
          <w catint="P">à</w>
          <w catint="N">propos</w>
          <w catint="P">des</w>
        </w>
        <NP>
          <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="quota" mph="mp" subcat="C">quotas</w>
          <PP>
            <w cat="P" ee="P" ei="P" lemma="de">de</w>
            <NP>
              <w cat="N" ee="N-C-fs" ei="NCfs" lemma="pêche" mph="fs" subcat="C">pêche</w>
            </NP>
          </PP>
        </NP>
      </PP>
    </Srel>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="décider" mph="Kms" subcat="">décidé</w>
  </VN>
  <VPinf fct="OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">de</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="rouvrir" mph="W" subcat="">rouvrir</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-poss-3mpp" ei="D3mpp" lemma="son" mph="3mpp" subcat="poss">leurs</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="consulat" mph="mp" subcat="C">consulats</w>
    </NP>
    <COORD>
      <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
      <VPinf>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <VN>
          <w cat="V" ee="V--W" ei="VW" lemma="simplifier" mph="W" subcat="">simplifier</w>
        </VN>
        <NP fct="OBJ">
          <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="délivrance" mph="fs" subcat="C">délivrance</w>
          <PP>
            <w cat="P" ee="P" ei="P" lemma="de">des</w>
            <NP>
              <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
              <w cat="N" ee="N-C-mp" ei="NCmp" lemma="visa" mph="mp" subcat="C">visas</w>
            </NP>
          </PP>
        </NP>
      </VPinf>
    </COORD>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="20">
  <NP fct="SUJ">
    <w cat="PRO" ee="PRO-int-3ms" ei="PRO3ms" lemma="qui" mph="3ms" subcat="int">Qui</w>
  </NP>
  <VN>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="payer" mph="F3s" subcat="">paiera</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="rénovation" mph="fs" subcat="C">rénovation</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="palais de justice" mph="ms" subcat="C">
          <w catint="N">palais</w>
          <w catint="P">de</w>
          <w catint="N">justice</w>
        </w>
      </NP>
    </PP>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="?" subcat="S">?</w>
</SENT>
<SENT nb="21">
  <VPpart fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="en">En</w>
    <VN>
      <w cat="V" ee="V--G" ei="VG" lemma="retirer" mph="G" subcat="">retirant</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-poss-3mss" ei="D3mss" lemma="son" mph="3mss" subcat="poss">son</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="amendement" mph="ms" subcat="C">amendement</w>
    </NP>
  </VPpart>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="rapporteur" mph="ms" subcat="C">rapporteur</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="sans doute">
      <w catint="P">sans</w>
      <w catint="N">doute</w>
    </w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="éviter" mph="Kms" subcat="">évité</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="défaite" mph="fs" subcat="C">défaite</w>
  </NP>
  <PP fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">au</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="gouvernement" mph="ms" subcat="C">gouvernement</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="22">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="loyer" mph="mp" subcat="C">loyers</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="augmenter" mph="Kms" subcat="">augmenté</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="de">de</w>
    <NP>
      <w cat="D" compound="yes" ee="D-card-mp" ei="Dmp" lemma="3,4" mph="mp" subcat="card">
        <w catint="D">3</w>
        <w catint="PONCT">,</w>
        <w catint="D">4</w>
      </w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="%" mph="mp" subcat="C">%</w>
    </NP>
  </PP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Rennes" mph="fs" subcat="P">Rennes</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="tandis que" subcat="S">
      <w catint="ADV">tandis</w>
      <w catint="C">qu'</w>
    </w>
    <VN fct="SUJ">
      <w cat="CL" ee="CL-suj-3mp" ei="CL3mp" lemma="il" mph="3mp" subcat="suj">ils</w>
      <w cat="V" ee="V--I3p" ei="VI3p" lemma="reculer" mph="I3p" subcat="">reculaient</w>
    </VN>
    <w cat="ADV" ee="ADV" ei="ADV" lemma="légèrement">légèrement</w>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="à">à</w>
      <NP>
        <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Limoges" mph="fs" subcat="P">Limoges</w>
      </NP>
    </PP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="23">
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="&quot;" subcat="W">"</w>
  <VN fct="SUJ">
    <w cat="CL" ee="CL-suj-1mp" ei="CL1mp" lemma="il" mph="1mp" subcat="suj">Nous</w>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
    <w cat="V" ee="V--P1p" ei="VP1p" lemma="avoir" mph="P1p" subcat="">avons</w>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="jamais" subcat="neg">jamais</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="être" mph="Kms" subcat="">été</w>
    <w cat="V" ee="V--Kmp" ei="VKmp" lemma="consulter" mph="Kmp" subcat="">consultés</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
    <NP>
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
      <w cat="A" ee="A-qual-mp" ei="Amp" lemma="nouveau" mph="mp" subcat="qual">nouveaux</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="horaire" mph="mp" subcat="C">horaires</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="&quot;" subcat="W">"</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="affirmer" mph="P3s" subcat="">affirme</w>
    </VN>
    <NP fct="SUJ">
      <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="syndicaliste" mph="ms" subcat="C">syndicaliste</w>
      <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
      <NP>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="professeur" mph="ms" subcat="C">professeur</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
          <NP>
            <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="collège" mph="ms" subcat="C">collège</w>
            <PP>
              <w cat="P" ee="P" ei="P" lemma="de">d'</w>
              <NP>
                <w cat="N" ee="N-P-ms" ei="NPms" lemma="Amiens" mph="ms" subcat="P">Amiens</w>
              </NP>
            </PP>
          </NP>
        </PP>
      </NP>
    </NP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="24">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" compound="yes" ee="N-C-fs" ei="NCfs" lemma="cour d'appel" mph="fs" subcat="C">
      <w catint="N">cour</w>
      <w catint="P">d'</w>
      <w catint="N">appel</w>
    </w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="confirmer" mph="Kms" subcat="">confirmé</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="relaxe" mph="fs" subcat="C">relaxe</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">des</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
        <w cat="A" ee="A-card-mp" ei="Amp" lemma="trois" mph="mp" subcat="card">trois</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="prévenu" mph="mp" subcat="C">prévenus</w>
      </NP>
    </PP>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="25">
  <VN fct="SUJ">
    <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="il" mph="3ms" subcat="suj">Il</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="manquer" mph="P3s" subcat="">manque</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="encore">encore</w>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="quarantaine" mph="fs" subcat="C">quarantaine</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">d'</w>
      <NP>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="assesseur" mph="mp" subcat="C">assesseurs</w>
      </NP>
    </PP>
  </NP>
  <VPinf fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="pour">pour</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="tenir" mph="W" subcat="">tenir</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
      <w cat="N" compound="yes" ee="N-C-mp" ei="NCmp" lemma="bureau de vote" mph="mp" subcat="C">
        <w catint="N">bureaux</w>
        <w catint="P">de</w>
        <w catint="N">vote</w>
      </w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="ville" mph="fs" subcat="C">ville</w>
        </NP>
      </PP>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="26">
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="pour">Pour</w>
    <NP>
      <w cat="D" ee="D-dem-ms" ei="Dms" lemma="ce" mph="ms" subcat="dem">ce</w>
      <w cat="ET" ee="ET" ei="ET" lemma="think">think</w>
      <w cat="ET" ee="ET" ei="ET" lemma="tank">tank</w>
      <AP>
        <w cat="A" ee="A-qual-ms" ei="Ams" lemma="bruxellois" mph="ms" subcat="qual">bruxellois</w>
      </AP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="élargissement" mph="ms" subcat="C">élargissement</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="supposer" mph="P3s" subcat="">suppose</w>
  </VN>
  <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="d'abord">
    <w catint="P">d'</w>
    <w catint="N">abord</w>
  </w>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="révision" mph="fs" subcat="C">révision</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">des</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="traité" mph="mp" subcat="C">traités</w>
      </NP>
    </PP>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="27">
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="bien que" subcat="S">
      <w catint="ADV">Bien</w>
      <w catint="C">que</w>
    </w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="effectif" mph="mp" subcat="C">effectifs</w>
    </NP>
    <VN>
      <w cat="V" ee="V--S3p" ei="VS3p" lemma="avoir" mph="S3p" subcat="">aient</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="baisser" mph="Kms" subcat="">baissé</w>
    </VN>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="pour">pour</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="A" ee="A-ord-fs" ei="Afs" lemma="troisième" mph="fs" subcat="ord">troisième</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="année" mph="fs" subcat="C">année</w>
        <AP>
          <w cat="A" ee="A-qual-fs" ei="Afs" lemma="consécutif" mph="fs" subcat="qual">consécutive</w>
        </AP>
      </NP>
    </PP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="rectorat" mph="ms" subcat="C">rectorat</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="renoncer" mph="P3s" subcat="">renonce</w>
  </VN>
  <VPinf fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="fermer" mph="W" subcat="">fermer</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="classe" mph="fs" subcat="C">classe</w>
      <AP>
        <w cat="A" ee="A-qual-fs" ei="Afs" lemma="unique" mph="fs" subcat="qual">unique</w>
      </AP>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">du</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="village" mph="ms" subcat="C">village</w>
        </NP>
      </PP>
      <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
      <Srel>
        <NP fct="MOD">
          <w cat="PRO" ee="PRO-rel-3fs" ei="PRO3fs" lemma="où" mph="3fs" subcat="rel">où</w>
        </NP>
        <NP fct="SUJ">
          <w cat="D" ee="D-card-mp" ei="Dmp" lemma="onze" mph="mp" subcat="card">onze</w>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="enfant" mph="mp" subcat="C">enfants</w>
        </NP>
        <VN>
          <w cat="V" ee="V--F3p" ei="VF3p" lemma="faire" mph="F3p" subcat="">feront</w>
        </VN>
        <NP fct="OBJ">
          <w cat="D" ee="D-poss-3fsp" ei="D3fsp" lemma="son" mph="3fsp" subcat="poss">leur</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="rentrée" mph="fs" subcat="C">rentrée</w>
        </NP>
      </Srel>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="28">
  <NP>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="logement" mph="ms" subcat="C">Logement</w>
  </NP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma=":" subcat="W">:</w>
  <NP>
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="maire" mph="mp" subcat="C">maires</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="littoral" mph="ms" subcat="C">littoral</w>
      </NP>
    </PP>
  </NP>
  <PP>
    <w cat="P" compound="yes" ee="P" ei="P" lemma="en quête de">
      <w catint="P">en</w>
      <w catint="N">quête</w>
      <w catint="P">de</w>
    </w>
    <NP>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="terrain" mph="mp" subcat="C">terrains</w>
    </NP>
  </PP>
</SENT>
<SENT nb="29">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="projet de loi" mph="ms" subcat="C">
      <w catint="">projet</w>
      <w catint="">de</w>
      <w catint="">loi</w>
    </w>
  </NP>
  <VN>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="revenir" mph="F3s" subcat="">reviendra</w>
  </VN>
  <PP fct="P-OBJ">
    <w cat="P" ee="P" ei="P" lemma="devant">devant</w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
      <w cat="N" compound="yes" ee="N-P-fs" ei="NPfs" lemma="Assemblée nationale" mph="fs" subcat="P">
        <w catint="N">Assemblée</w>
        <w catint="A">nationale</w>
      </w>
    </NP>
  </PP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="à">au</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="début" mph="ms" subcat="C">début</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">du</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="printemps" mph="ms" subcat="C">printemps</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="30">
  <VN fct="SUJ">
    <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="il" mph="3ms" subcat="suj">On</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="ignorer" mph="P3s" subcat="">ignore</w>
  </VN>
  <Ssub fct="OBJ">
    <w cat="C" ee="C-S" ei="CS" lemma="si" subcat="S">si</w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="ambassadeur" mph="ms" subcat="C">ambassadeur</w>
    </NP>
    <VN>
      <w cat="V" ee="V--F3s" ei="VF3s" lemma="assister" mph="F3s" subcat="">assistera</w>
    </VN>
    <PP fct="A-OBJ">
      <w cat="P" ee="P" ei="P" lemma="à">à</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="cérémonie" mph="fs" subcat="C">cérémonie</w>
      </NP>
    </PP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="31">
  <NP fct="SUJ">
    <w cat="D" ee="D-card-fp" ei="Dfp" lemma="sept" mph="fp" subcat="card">Sept</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="voix" mph="fp" subcat="C">voix</w>
    <w cat="ADV" ee="ADV" ei="ADV" lemma="seulement">seulement</w>
  </NP>
  <VN>
    <w cat="V" ee="V--I3p" ei="VI3p" lemma="séparer" mph="I3p" subcat="">séparaient</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
    <w cat="A" ee="A-card-fp" ei="Afp" lemma="deux" mph="fp" subcat="card">deux</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="candidat" mph="fp" subcat="C">candidates</w>
  </NP>
  <Ssub fct="MOD">
    <w cat="C" ee="C-S" ei="CS" lemma="lorsque" subcat="S">lorsque</w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="dépouillement" mph="ms" subcat="C">dépouillement</w>
    </NP>
    <VN>
      <w cat="CL" ee="CL-refl-3ms" ei="CL3ms" lemma="se" mph="3ms" subcat="refl">s'</w>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="être" mph="P3s" subcat="">est</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="achever" mph="Kms" subcat="">achevé</w>
    </VN>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="vers">vers</w>
      <NP>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="minuit" mph="ms" subcat="C">minuit</w>
      </NP>
    </PP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="32">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="avocat" mph="mp" subcat="C">avocats</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="barreau" mph="ms" subcat="C">barreau</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">de</w>
          <NP>
            <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Nîmes" mph="fs" subcat="P">Nîmes</w>
          </NP>
        </PP>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="CL" ee="CL-refl-3mp" ei="CL3mp" lemma="se" mph="3mp" subcat="refl">se</w>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="plaindre" mph="P3p" subcat="">plaignent</w>
  </VN>
  <PP fct="DE-OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">de</w>
    <NP>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="délai" mph="mp" subcat="C">délais</w>
      <AP>
        <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="de plus en plus">
          <w catint="P">de</w>
          <w catint="ADV">plus</w>
          <w catint="P">en</w>
          <w catint="ADV">plus</w>
        </w>
        <w cat="A" ee="A-qual-mp" ei="Amp" lemma="long" mph="mp" subcat="qual">longs</w>
      </AP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="33">
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="grâce à">
      <w catint="N">Grâce</w>
      <w catint="P">à</w>
    </w>
    <NP>
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="subvention" mph="fs" subcat="C">subvention</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="D" compound="yes" ee="D-card-mp" ei="Dmp" lemma="250 000" mph="mp" subcat="card">
            <w catint="D">250</w>
            <w catint="D">000</w>
          </w>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="euro" mph="mp" subcat="C">euros</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="commune" mph="fs" subcat="C">commune</w>
  </NP>
  <VN>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="pouvoir" mph="F3s" subcat="">pourra</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="enfin">enfin</w>
  <VPinf fct="OBJ">
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="refaire" mph="W" subcat="">refaire</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="toiture" mph="fs" subcat="C">toiture</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="D" ee="D-poss-3fss" ei="D3fss" lemma="son" mph="3fss" subcat="poss">son</w>
          <w cat="N" compound="yes" ee="N-C-fs" ei="NCfs" lemma="école maternelle" mph="fs" subcat="C">
            <w catint="N">école</w>
            <w catint="A">maternelle</w>
          </w>
        </NP>
      </PP>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="34">
  <NP fct="SUJ">
    <w cat="C" ee="C-C" ei="CC" lemma="ni" subcat="C">Ni</w>
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="région" mph="fs" subcat="C">région</w>
    <COORD>
      <w cat="C" ee="C-C" ei="CC" lemma="ni" subcat="C">ni</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="département" mph="ms" subcat="C">département</w>
      </NP>
    </COORD>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="vouloir" mph="P3p" subcat="">veulent</w>
  </VN>
  <VPinf fct="OBJ">
    <VN>
      <w cat="V" compound="yes" ee="V--W" ei="VW" lemma="prendre en charge" mph="W" subcat="">
        <w catint="V">prendre</w>
        <w catint="P">en</w>
        <w catint="N">charge</w>
      </w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="entretien" mph="ms" subcat="C">entretien</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">du</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="pont" mph="ms" subcat="C">pont</w>
        </NP>
      </PP>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="35">
  <VPpart fct="MOD">
    <w cat="V" ee="V--Kms" ei="VKms" lemma="interroger" mph="Kms" subcat="">Interrogé</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
      <NP>
        <w cat="D" ee="D-poss-3fps" ei="D3fps" lemma="son" mph="3fps" subcat="poss">ses</w>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="intention" mph="fp" subcat="C">intentions</w>
      </NP>
    </PP>
  </VPpart>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="sortant" mph="ms" subcat="C">sortant</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="sourire" mph="Kms" subcat="">souri</w>
  </VN>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="puis" subcat="C">puis</w>
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="parler" mph="Kms" subcat="">parlé</w>
    </VN>
    <PP fct="DE-OBJ">
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-poss-3mss" ei="D3mss" lemma="son" mph="3mss" subcat="poss">son</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="potager" mph="ms" subcat="C">potager</w>
      </NP>
    </PP>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="36">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="chambre" mph="fs" subcat="C">chambre</w>
    <AP>
      <w cat="A" ee="A-qual-fs" ei="Afs" lemma="régional" mph="fs" subcat="qual">régionale</w>
    </AP>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">des</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="compte" mph="mp" subcat="C">comptes</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="reprocher" mph="P3s" subcat="">reproche</w>
  </VN>
  <PP fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">au</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="syndicat" mph="ms" subcat="C">syndicat</w>
      <AP>
        <w cat="A" ee="A-qual-ms" ei="Ams" lemma="intercommunal" mph="ms" subcat="qual">intercommunal</w>
      </AP>
    </NP>
  </PP>
  <VPinf fct="OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">d'</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="avoir" mph="W" subcat="">avoir</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="lancer" mph="Kms" subcat="">lancé</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="construction" mph="fs" subcat="C">construction</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">d'</w>
        <NP>
          <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="piscine" mph="fs" subcat="C">piscine</w>
        </NP>
      </PP>
    </NP>
    <VPinf fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="sans">sans</w>
      <VN>
        <w cat="V" ee="V--W" ei="VW" lemma="savoir" mph="W" subcat="">savoir</w>
      </VN>
      <Ssub fct="OBJ">
        <w cat="ADV" ee="ADV-int" ei="ADV" lemma="comment" subcat="int">comment</w>
        <VN fct="SUJ/DE-OBJ">
          <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="il" mph="3ms" subcat="suj">il</w>
          <w cat="CL" ee="CL-obj-3fs" ei="CL3fs" lemma="en" mph="3fs" subcat="obj">en</w>
          <w cat="V" ee="V--C3s" ei="VC3s" lemma="financer" mph="C3s" subcat="">financerait</w>
        </VN>
        <NP fct="OBJ">
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="chauffage" mph="ms" subcat="C">chauffage</w>
        </NP>
        <PP fct="MOD">
          <w cat="P" ee="P" ei="P" lemma="pendant">pendant</w>
          <NP>
            <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="hiver" mph="ms" subcat="C">hiver</w>
          </NP>
        </PP>
      </Ssub>
    </VPinf>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="37">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="séance" mph="fs" subcat="C">séance</w>
  </NP>
  <VN>
    <w cat="V" ee="V--J3s" ei="VJ3s" lemma="être" mph="J3s" subcat="">fut</w>
    <w cat="ADV" ee="ADV" ei="ADV" lemma="aussitôt">aussitôt</w>
    <w cat="V" ee="V--Kfs" ei="VKfs" lemma="suspendre" mph="Kfs" subcat="">suspendue</w>
  </VN>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="38">
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="&quot;" subcat="W">"</w>
  <VN fct="OBJ">
    <w cat="V" ee="V--Y2p" ei="VY2p" lemma="laisser" mph="Y2p" subcat="">Laissez</w>
    <w cat="CL" ee="CL-obj-1mp" ei="CL1mp" lemma="le" mph="1mp" subcat="obj">-nous</w>
  </VN>
  <VPinf fct="ATO">
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="travailler" mph="W" subcat="">travailler</w>
    </VN>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="!" subcat="S">!</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="&quot;" subcat="W">"</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="lancer" mph="Kms" subcat="">lancé</w>
    </VN>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="premier ministre" mph="ms" subcat="C">
        <w catint="A">premier</w>
        <w catint="N">ministre</w>
      </w>
    </NP>
    <PP fct="A-OBJ">
      <w cat="P" ee="P" ei="P" lemma="à">à</w>
      <NP>
        <w cat="D" ee="D-poss-3mps" ei="D3mps" lemma="son" mph="3mps" subcat="poss">ses</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="contradicteur" mph="mp" subcat="C">contradicteurs</w>
      </NP>
    </PP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="39">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="propriétaire" mph="mp" subcat="C">propriétaires</w>
    <Srel>
      <NP fct="SUJ">
        <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="qui" mph="3mp" subcat="rel">qui</w>
      </NP>
      <VN>
        <w cat="V" ee="V--P3p" ei="VP3p" lemma="laisser" mph="P3p" subcat="">laissent</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="appartement" mph="ms" subcat="C">appartement</w>
      </NP>
      <AP fct="ATO">
        <w cat="A" ee="A-qual-ms" ei="Ams" lemma="vide" mph="ms" subcat="qual">vide</w>
      </AP>
    </Srel>
  </NP>
  <VN>
    <w cat="V" ee="V--F3p" ei="VF3p" lemma="être" mph="F3p" subcat="">seront</w>
    <w cat="ADV" ee="ADV" ei="ADV" lemma="davantage">davantage</w>
    <w cat="V" ee="V--Kmp" ei="VKmp" lemma="taxer" mph="Kmp" subcat="">taxés</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="à partir de">
      <w catint="P">à</w>
      <w catint="V">partir</w>
      <w catint="P">de</w>
    </w>
    <NP>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="janvier" mph="ms" subcat="C">janvier</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="40">
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="en marge de">
      <w catint="P">En</w>
      <w catint="N">marge</w>
      <w catint="P">du</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="sommet" mph="ms" subcat="C">sommet</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="ministre" mph="mp" subcat="C">ministres</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">des</w>
      <NP>
        <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
        <w cat="N" compound="yes" ee="N-C-fp" ei="NCfp" lemma="affaires étrangères" mph="fp" subcat="C">
          <w catint="N">affaires</w>
          <w catint="A">étrangères</w>
        </w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="déjeuner" mph="Kms" subcat="">déjeuné</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="ensemble">ensemble</w>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="au bord de">
      <w catint="P">au</w>
      <w catint="D"/>
      <w catint="N">bord</w>
      <w catint="P">du</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
      <w cat="N" ee="N-P-ms" ei="NPms" lemma="Léman" mph="ms" subcat="P">Léman</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="41">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="taux" mph="ms" subcat="C">taux</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="participation" mph="fs" subcat="C">participation</w>
      </NP>
    </PP>
  </NP>
  <PONCT>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  </PONCT>
  <AP fct="MOD">
    <w cat="ADV" ee="ADV" ei="ADV" lemma="très">très</w>
    <w cat="A" ee="A-qual-ms" ei="Ams" lemma="faible" mph="ms" subcat="qual">faible</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="à">à</w>
      <NP>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="midi" mph="ms" subcat="C">midi</w>
      </NP>
    </PP>
  </AP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="ADV" ee="ADV" ei="ADV" lemma="finalement">finalement</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="atteindre" mph="Kms" subcat="">atteint</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-card-mp" ei="Dmp" lemma="58" mph="mp" subcat="card">58</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="%" mph="mp" subcat="C">%</w>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="42">
  <w cat="ADV" ee="ADV-int" ei="ADV" lemma="pourquoi" subcat="int">Pourquoi</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="jeune" mph="mp" subcat="C">jeunes</w>
  </NP>
  <VN fct="SUJ">
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="bouder" mph="P3p" subcat="">boudent</w>
    <w cat="CL" ee="CL-suj-3mp" ei="CL3mp" lemma="il" mph="3mp" subcat="suj">-ils</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="concours" mph="mp" subcat="C">concours</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="enseignement" mph="ms" subcat="C">enseignement</w>
      </NP>
    </PP>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="?" subcat="S">?</w>
</SENT>
<SENT nb="43">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="procureur" mph="ms" subcat="C">procureur</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="requérir" mph="Kms" subcat="">requis</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
    <w cat="A" ee="A-qual-fs" ei="Afs" lemma="simple" mph="fs" subcat="qual">simple</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="amende" mph="fs" subcat="C">amende</w>
  </NP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <VPpart fct="MOD">
    <VN>
      <w cat="V" ee="V--G" ei="VG" lemma="estimer" mph="G" subcat="">estimant</w>
    </VN>
    <Ssub fct="OBJ">
      <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">que</w>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="éleveur" mph="ms" subcat="C">éleveur</w>
      </NP>
      <VN>
        <w cat="V" ee="V--I3s" ei="VI3s" lemma="avoir" mph="I3s" subcat="">avait</w>
        <w cat="V" ee="V--Kms" ei="VKms" lemma="agir" mph="Kms" subcat="">agi</w>
      </VN>
      <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="de bonne foi">
        <w catint="P">de</w>
        <w catint="A">bonne</w>
        <w catint="N">foi</w>
      </w>
    </Ssub>
  </VPpart>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="44">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="fusion" mph="fs" subcat="C">fusion</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">des</w>
      <NP>
        <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
        <w cat="A" ee="A-card-fp" ei="Afp" lemma="quatre" mph="fp" subcat="card">quatre</w>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="commune" mph="fp" subcat="C">communes</w>
      </NP>
    </PP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <Srel>
      <PP fct="A-OBJ">
        <w cat="P" ee="P" ei="P" lemma="à">à</w>
        <NP>
          <w cat="PRO" ee="PRO-rel-3fs" ei="PRO3fs" lemma="lequel" mph="3fs" subcat="rel">laquelle</w>
        </NP>
      </PP>
      <NP fct="SUJ">
        <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="partie" mph="fs" subcat="C">partie</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">des</w>
          <NP>
            <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
            <w cat="N" ee="N-C-mp" ei="NCmp" lemma="habitant" mph="mp" subcat="C">habitants</w>
          </NP>
        </PP>
      </NP>
      <VN>
        <w cat="CL" ee="CL-refl-3fs" ei="CL3fs" lemma="se" mph="3fs" subcat="refl">s'</w>
        <w cat="V" ee="V--P3s" ei="VP3s" lemma="opposer" mph="P3s" subcat="">oppose</w>
      </VN>
      <PP fct="MOD">
        <w cat="P" ee="P" ei="P" lemma="depuis">depuis</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="début" mph="ms" subcat="C">début</w>
        </NP>
      </PP>
    </Srel>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="entrer" mph="F3s" subcat="">entrera</w>
  </VN>
  <PP fct="P-OBJ">
    <w cat="P" ee="P" ei="P" lemma="en">en</w>
    <NP>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="vigueur" mph="fs" subcat="C">vigueur</w>
    </NP>
  </PP>
  <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="que" subcat="neg">qu'</w>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="après">après</w>
    <NP>
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="consultation" mph="fs" subcat="C">consultation</w>
      <VPpart>
        <w cat="V" ee="V--Kfs" ei="VKfs" lemma="organiser" mph="Kfs" subcat="">organisée</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
          <NP>
            <w cat="PRO" ee="PRO-ind-3fs" ei="PRO3fs" lemma="chacun" mph="3fs" subcat="ind">chacune</w>
            <PP>
              <w cat="P" compound="yes" ee="P" ei="P" lemma="d'entre">
                <w catint="P">d'</w>
                <w catint="P">entre</w>
              </w>
              <NP>
                <w cat="PRO" ee="PRO-pers-3fp" ei="PRO3fp" lemma="lui" mph="3fp" subcat="pers">elles</w>
              </NP>
            </PP>
          </NP>
        </PP>
      </VPpart>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="45">
  <VN fct="SUJ">
    <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="il" mph="3ms" subcat="suj">Il</w>
    <w cat="CL" ee="CL-obj-3ms" ei="CL3ms" lemma="y" mph="3ms" subcat="obj">y</w>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="avoir" mph="F3s" subcat="">aura</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-part-ms" ei="Dms" lemma="du" mph="ms" subcat="part">du</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="poisson" mph="ms" subcat="C">poisson</w>
    <AP>
      <w cat="A" ee="A-qual-ms" ei="Ams" lemma="frais" mph="ms" subcat="qual">frais</w>
    </AP>
  </NP>
  <NP fct="MOD">
    <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="chaque" mph="fs" subcat="ind">chaque</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="semaine" mph="fs" subcat="C">semaine</w>
  </NP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
    <NP>
      <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="cantine" mph="fp" subcat="C">cantines</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="assurer" mph="P3s" subcat="">assure</w>
    </VN>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="adjoint" mph="fs" subcat="C">adjointe</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="à">à</w>
        <NP>
          <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="éducation" mph="fs" subcat="C">éducation</w>
        </NP>
      </PP>
    </NP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="46">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" compound="yes" ee="N-P-ms" ei="NPms" lemma="Conseil constitutionnel" mph="ms" subcat="P">
      <w catint="N">Conseil</w>
      <w catint="A">constitutionnel</w>
    </w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="disposer" mph="P3s" subcat="">dispose</w>
  </VN>
  <PP fct="DE-OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">d'</w>
    <NP>
      <w cat="D" ee="D-card-ms" ei="Dms" lemma="un" mph="ms" subcat="card">un</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="mois" mph="ms" subcat="C">mois</w>
    </NP>
  </PP>
  <VPinf fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="pour">pour</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="statuer" mph="W" subcat="">statuer</w>
    </VN>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="47">
  <NP fct="SUJ">
    <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="plusieurs" mph="mp" subcat="ind">Plusieurs</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="élu" mph="mp" subcat="C">élus</w>
    <AP>
      <w cat="A" ee="A-qual-mp" ei="Amp" lemma="breton" mph="mp" subcat="qual">bretons</w>
      <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
      <COORD>
        <AP>
          <w cat="A" ee="A-qual-mp" ei="Amp" lemma="normand" mph="mp" subcat="qual">normands</w>
        </AP>
      </COORD>
      <COORD>
        <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
        <AP>
          <w cat="A" ee="A-qual-mp" ei="Amp" lemma="picard" mph="mp" subcat="qual">picards</w>
        </AP>
      </COORD>
    </AP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="écrire" mph="Kms" subcat="">écrit</w>
  </VN>
  <PP fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">au</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
      <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="chef de l'État" mph="ms" subcat="C">
        <w catint="N">chef</w>
        <w catint="P">de</w>
        <w catint="D">l'</w>
        <w catint="N">État</w>
      </w>
    </NP>
  </PP>
  <VPinf fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="afin de">
      <w catint="ADV">afin</w>
      <w catint="P">de</w>
    </w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="défendre" mph="W" subcat="">défendre</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-poss-3fpp" ei="D3fpp" lemma="son" mph="3fpp" subcat="poss">leurs</w>
      <w cat="A" ee="A-qual-fp" ei="Afp" lemma="petit" mph="fp" subcat="qual">petites</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="gare" mph="fp" subcat="C">gares</w>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="48">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">L'</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="ascenseur" mph="ms" subcat="C">ascenseur</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="tour" mph="fs" subcat="C">tour</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="être" mph="P3s" subcat="">est</w>
  </VN>
  <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="de nouveau">
    <w catint="P">de</w>
    <w catint="A">nouveau</w>
  </w>
  <PP fct="ATS">
    <w cat="P" ee="P" ei="P" lemma="en">en</w>
    <NP>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="panne" mph="fs" subcat="C">panne</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
    <Sint>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="locataire" mph="mp" subcat="C">locataires</w>
      </NP>
      <VN>
        <w cat="V" ee="V--P3p" ei="VP3p" lemma="menacer" mph="P3p" subcat="">menacent</w>
      </VN>
      <VPinf fct="DE-OBJ">
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <VN>
          <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
          <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="plus" subcat="neg">plus</w>
          <w cat="V" ee="V--W" ei="VW" lemma="régler" mph="W" subcat="">régler</w>
        </VN>
        <NP fct="OBJ">
          <w cat="D" ee="D-poss-3fpp" ei="D3fpp" lemma="son" mph="3fpp" subcat="poss">leurs</w>
          <w cat="N" ee="N-C-fp" ei="NCfp" lemma="charge" mph="fp" subcat="C">charges</w>
        </NP>
      </VPinf>
    </Sint>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="49">
  <NP>
    <w cat="A" ee="A-qual-fs" ei="Afs" lemma="dernier" mph="fs" subcat="qual">Dernière</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="ligne" mph="fs" subcat="C">ligne</w>
    <AP>
      <w cat="A" ee="A-qual-fs" ei="Afs" lemma="droit" mph="fs" subcat="qual">droite</w>
    </AP>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="avant">avant</w>
      <NP>
        <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="sénatoriale" mph="fp" subcat="C">sénatoriales</w>
      </NP>
    </PP>
  </NP>
</SENT>
<SENT nb="50">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" compound="yes" ee="N-C-fs" ei="NCfs" lemma="porte-parole" mph="fs" subcat="C">
      <w catint="V">porte</w>
      <w catint="PONCT">-</w>
      <w catint="N">parole</w>
    </w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="gouvernement" mph="ms" subcat="C">gouvernement</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="juger" mph="P3s" subcat="">juge</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-dem-fp" ei="Dfp" lemma="ce" mph="fp" subcat="dem">ces</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="critique" mph="fp" subcat="C">critiques</w>
  </NP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="&quot;" subcat="W">"</w>
  <AP fct="ATO">
    <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="tout à fait">
      <w catint="ADV">tout</w>
      <w catint="P">à</w>
      <w catint="N">fait</w>
    </w>
    <w cat="A" ee="A-qual-fp" ei="Afp" lemma="excessif" mph="fp" subcat="qual">excessives</w>
  </AP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="&quot;" subcat="W">"</w>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="51">
  <VPinf fct="SUJ">
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="construire" mph="W" subcat="">Construire</w>
    </VN>
    <AdP fct="MOD">
      <w cat="ADV" ee="ADV" ei="ADV" lemma="plus">plus</w>
      <w cat="ADV" ee="ADV" ei="ADV" lemma="haut">haut</w>
    </AdP>
  </VPinf>
  <VN>
    <w cat="V" ee="V--C3s" ei="VC3s" lemma="permettre" mph="C3s" subcat="">permettrait</w>
  </VN>
  <VPinf fct="OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">d'</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="épargner" mph="W" subcat="">épargner</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="terre" mph="fp" subcat="C">terres</w>
      <AP>
        <w cat="A" ee="A-qual-fp" ei="Afp" lemma="agricole" mph="fp" subcat="qual">agricoles</w>
      </AP>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <VN>
      <w cat="V" ee="V--P3p" ei="VP3p" lemma="plaider" mph="P3p" subcat="">plaident</w>
    </VN>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="urbaniste" mph="mp" subcat="C">urbanistes</w>
    </NP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="52">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="Français" mph="mp" subcat="C">Français</w>
    <VPpart>
      <w cat="V" ee="V--Kmp" ei="VKmp" lemma="établir" mph="Kmp" subcat="">établis</w>
      <PP>
        <w cat="P" compound="yes" ee="P" ei="P" lemma="hors de">
          <w catint="ADV">hors</w>
          <w catint="P">de</w>
        </w>
        <NP>
          <w cat="N" ee="N-P-fs" ei="NPfs" lemma="France" mph="fs" subcat="P">France</w>
        </NP>
      </PP>
    </VPpart>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="pouvoir" mph="P3p" subcat="">peuvent</w>
  </VN>
  <VPinf fct="OBJ">
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="voter" mph="W" subcat="">voter</w>
    </VN>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="par">par</w>
      <NP>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="procuration" mph="fs" subcat="C">procuration</w>
      </NP>
      <COORD>
        <w cat="C" ee="C-C" ei="CC" lemma="ou" subcat="C">ou</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="par">par</w>
          <NP>
            <w cat="N" ee="N-P-ms" ei="NPms" lemma="Internet" mph="ms" subcat="P">Internet</w>
          </NP>
        </PP>
      </COORD>
    </PP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="53">
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="parce que" subcat="S">
      <w catint="ADV">Parce</w>
      <w catint="C">que</w>
    </w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="interprète" mph="ms" subcat="C">interprète</w>
    </NP>
    <VN>
      <w cat="V" ee="V--I3s" ei="VI3s" lemma="avoir" mph="I3s" subcat="">avait</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="manquer" mph="Kms" subcat="">manqué</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-poss-3mss" ei="D3mss" lemma="son" mph="3mss" subcat="poss">son</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="train" mph="ms" subcat="C">train</w>
    </NP>
    <COORD>
      <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
      <Ssub>
        <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">que</w>
        <NP fct="SUJ">
          <w cat="D" ee="D-card-mp" ei="Dmp" lemma="deux" mph="mp" subcat="card">deux</w>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="témoin" mph="mp" subcat="C">témoins</w>
        </NP>
        <VN>
          <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
          <w cat="V" ee="V--I3p" ei="VI3p" lemma="avoir" mph="I3p" subcat="">avaient</w>
          <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
          <w cat="V" ee="V--Kms" ei="VKms" lemma="recevoir" mph="Kms" subcat="">reçu</w>
        </VN>
        <NP fct="OBJ">
          <w cat="D" ee="D-poss-3fsp" ei="D3fsp" lemma="son" mph="3fsp" subcat="poss">leur</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="convocation" mph="fs" subcat="C">convocation</w>
        </NP>
      </Ssub>
    </COORD>
  </Ssub>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="président" mph="fs" subcat="C">présidente</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="tribunal" mph="ms" subcat="C">tribunal</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="CL" ee="CL-refl-3fs" ei="CL3fs" lemma="se" mph="3fs" subcat="refl">s'</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="être" mph="P3s" subcat="">est</w>
    <w cat="V" ee="V--Kfs" ei="VKfs" lemma="résigner" mph="Kfs" subcat="">résignée</w>
  </VN>
  <VPinf fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="reporter" mph="W" subcat="">reporter</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="audience" mph="fs" subcat="C">audience</w>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
10460
<SENT nb="54">
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="quant à">
      <w catint="ADV">Quant</w>
      <w catint="P">aux</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="centriste" mph="mp" subcat="C">centristes</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <VN fct="SUJ">
    <w cat="CL" ee="CL-suj-3mp" ei="CL3mp" lemma="il" mph="3mp" subcat="suj">ils</w>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="donner" mph="Kms" subcat="">donné</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-neg-fs" ei="Dfs" lemma="aucun" mph="fs" subcat="neg">aucune</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="consigne" mph="fs" subcat="C">consigne</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="vote" mph="ms" subcat="C">vote</w>
      </NP>
    </PP>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="55">
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="au terme de">
      <w catint="P">Au</w>
      <w catint="D"/>
      <w catint="N">terme</w>
      <w catint="P">de</w>
    </w>
    <NP>
      <w cat="D" compound="yes" ee="D-card-mp" ei="Dmp" lemma="dix-huit" mph="mp" subcat="card">
        <w catint="D">dix</w>
        <w catint="PONCT">-</w>
        <w catint="D">huit</w>
      </w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="mois" mph="mp" subcat="C">mois</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="pourparlers" mph="mp" subcat="C">pourparlers</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" ee="N-P-fs" ei="NPfs" lemma="France" mph="fs" subcat="P">France</w>
    <COORD>
      <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
        <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Italie" mph="fs" subcat="P">Italie</w>
      </NP>
    </COORD>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="signer" mph="Kms" subcat="">signé</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="N" ee="N-P-ms" ei="NPms" lemma="Turin" mph="ms" subcat="P">Turin</w>
    </NP>
  </PP>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="convention" mph="fs" subcat="C">convention</w>
    <Srel>
      <NP fct="SUJ">
        <w cat="PRO" ee="PRO-rel-3fs" ei="PRO3fs" lemma="qui" mph="3fs" subcat="rel">qui</w>
      </NP>
      <VN>
        <w cat="V" ee="V--P3s" ei="VP3s" lemma="autoriser" mph="P3s" subcat="">autorise</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="secouriste" mph="mp" subcat="C">secouristes</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">des</w>
          <NP>
            <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
            <w cat="A" ee="A-card-mp" ei="Amp" lemma="deux" mph="mp" subcat="card">deux</w>
            <w cat="N" ee="N-C-mp" ei="NCmp" lemma="pays" mph="mp" subcat="C">pays</w>
          </NP>
        </PP>
      </NP>
      <VPinf fct="A-OBJ">
        <w cat="P" ee="P" ei="P" lemma="à">à</w>
        <VN>
          <w cat="V" ee="V--W" ei="VW" lemma="franchir" mph="W" subcat="">franchir</w>
        </VN>
        <NP fct="OBJ">
          <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="frontière" mph="fs" subcat="C">frontière</w>
        </NP>
        <PP fct="MOD">
          <w cat="P" ee="P" ei="P" lemma="sans">sans</w>
          <NP>
            <w cat="N" ee="N-C-fp" ei="NCfp" lemma="formalité" mph="fp" subcat="C">formalités</w>
          </NP>
        </PP>
      </VPinf>
    </Srel>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="56">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="lycée" mph="ms" subcat="C">lycée</w>
    <AP>
      <w cat="A" ee="A-qual-ms" ei="Ams" lemma="hôtelier" mph="ms" subcat="qual">hôtelier</w>
    </AP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <VPpart>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="inaugurer" mph="Kms" subcat="">inauguré</w>
      <PP>
        <w cat="P" compound="yes" ee="P" ei="P" lemma="il y a">
          <w catint="CL">il</w>
          <w catint="CL">y</w>
          <w catint="V">a</w>
        </w>
        <NP>
          <w cat="D" ee="D-card-mp" ei="Dmp" lemma="six" mph="mp" subcat="card">six</w>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="an" mph="mp" subcat="C">ans</w>
        </NP>
      </PP>
    </VPpart>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="être" mph="P3s" subcat="">est</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="déjà">déjà</w>
  <AP fct="ATS">
    <w cat="ADV" ee="ADV" ei="ADV" lemma="trop">trop</w>
    <w cat="A" ee="A-qual-ms" ei="Ams" lemma="petit" mph="ms" subcat="qual">petit</w>
    <VPinf>
      <w cat="P" ee="P" ei="P" lemma="pour">pour</w>
      <VN>
        <w cat="V" ee="V--W" ei="VW" lemma="accueillir" mph="W" subcat="">accueillir</w>
      </VN>
      <NP fct="OBJ">
        <w cat="A" ee="A-ind-mp" ei="Amp" lemma="tout" mph="mp" subcat="ind">tous</w>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="candidat" mph="mp" subcat="C">candidats</w>
      </NP>
    </VPinf>
  </AP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="57">
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="&quot;" subcat="W">"</w>
  <VN fct="SUJ/OBJ">
    <w cat="CL" ee="CL-suj-1fs" ei="CL1fs" lemma="il" mph="1fs" subcat="suj">Je</w>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
    <w cat="CL" ee="CL-obj-3ms" ei="CL3ms" lemma="le" mph="3ms" subcat="obj">le</w>
    <w cat="V" ee="V--P1s" ei="VP1s" lemma="regretter" mph="P1s" subcat="">regrette</w>
  </VN>
  <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="&quot;" subcat="W">"</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <VN fct="SUJ">
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
      <w cat="CL" ee="CL-suj-3fs" ei="CL3fs" lemma="il" mph="3fs" subcat="suj">-t-elle</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="confier" mph="Kms" subcat="">confié</w>
    </VN>
    <PP fct="MOD">
      <w cat="P" compound="yes" ee="P" ei="P" lemma="au lendemain de">
        <w catint="P">au</w>
        <w catint="D"/>
        <w catint="N">lendemain</w>
        <w catint="P">de</w>
      </w>
      <NP>
        <w cat="D" ee="D-poss-3fss" ei="D3fss" lemma="son" mph="3fss" subcat="poss">sa</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="démission" mph="fs" subcat="C">démission</w>
      </NP>
    </PP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="58">
  <NP fct="SUJ">
    <w cat="Dmp" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="sénateur" mph="mp" subcat="C">sénateurs</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="souhaiter" mph="P3p" subcat="">souhaitent</w>
  </VN>
  <Ssub fct="OBJ">
    <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">que</w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
      <w cat="A" ee="A-qual-fp" ei="Afp" lemma="petit" mph="fp" subcat="qual">petites</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="commune" mph="fp" subcat="C">communes</w>
    </NP>
    <VN>
      <w cat="V" ee="V--S3p" ei="VS3p" lemma="pouvoir" mph="S3p" subcat="">puissent</w>
    </VN>
    <VPinf fct="OBJ">
      <VN>
        <w cat="V" ee="V--W" ei="VW" lemma="conserver" mph="W" subcat="">conserver</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="gestion" mph="fs" subcat="C">gestion</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">de</w>
          <NP>
            <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
            <w cat="N" ee="N-C-fs" ei="NCfs" lemma="eau" mph="fs" subcat="C">eau</w>
          </NP>
        </PP>
      </NP>
      <Ssub fct="MOD">
        <w cat="C" ee="C-S" ei="CS" lemma="si" subcat="S">si</w>
        <VN fct="SUJ/OBJ">
          <w cat="CL" ee="CL-suj-3fp" ei="CL3fp" lemma="il" mph="3fp" subcat="suj">elles</w>
          <w cat="CL" ee="CL-obj-3ms" ei="CL3ms" lemma="le" mph="3ms" subcat="obj">le</w>
          <w cat="V" ee="V--P3p" ei="VP3p" lemma="demander" mph="P3p" subcat="">demandent</w>
        </VN>
      </Ssub>
    </VPinf>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="59">
  <VPpart fct="MOD">
    <w cat="V" ee="V--Kms" ei="VKms" lemma="saisir" mph="Kms" subcat="">Saisi</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="par">par</w>
      <NP>
        <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="association" mph="fs" subcat="C">association</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">de</w>
          <NP>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="quartier" mph="ms" subcat="C">quartier</w>
          </NP>
        </PP>
      </NP>
    </PP>
  </VPpart>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="juge des référés" mph="ms" subcat="C">
      <w catint="N">juge</w>
      <w catint="P">des</w>
      <w catint="D"/>
      <w catint="N">référés</w>
    </w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="ordonner" mph="Kms" subcat="">ordonné</w>
  </VN>
  <PP fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="ville" mph="fs" subcat="C">ville</w>
    </NP>
  </PP>
  <VPinf fct="OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">d'</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="interrompre" mph="W" subcat="">interrompre</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="abattage" mph="ms" subcat="C">abattage</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">des</w>
        <NP>
          <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="platane" mph="mp" subcat="C">platanes</w>
        </NP>
      </PP>
    </NP>
    <Ssub fct="MOD">
      <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="tant que" subcat="S">
        <w catint="ADV">tant</w>
        <w catint="C">que</w>
      </w>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="expert" mph="ms" subcat="C">expert</w>
        <Srel>
          <NP fct="OBJ">
            <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="que" mph="3ms" subcat="rel">qu'</w>
          </NP>
          <VN fct="SUJ">
            <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="il" mph="3ms" subcat="suj">il</w>
            <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
            <w cat="V" ee="V--Kms" ei="VKms" lemma="désigner" mph="Kms" subcat="">désigné</w>
          </VN>
        </Srel>
      </NP>
      <VN>
        <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
        <w cat="V" ee="V--F3s" ei="VF3s" lemma="avoir" mph="F3s" subcat="">aura</w>
        <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
        <w cat="V" ee="V--Kms" ei="VKms" lemma="remettre" mph="Kms" subcat="">remis</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-poss-3fps" ei="D3fps" lemma="son" mph="3fps" subcat="poss">ses</w>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="conclusion" mph="fp" subcat="C">conclusions</w>
      </NP>
    </Ssub>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="60">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" compound="yes" ee="N-C-fs" ei="NCfs" lemma="motion de censure" mph="fs" subcat="C">
      <w catint="N">motion</w>
      <w catint="P">de</w>
      <w catint="N">censure</w>
    </w>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="recueillir" mph="Kms" subcat="">recueilli</w>
  </VN>
  <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="que" subcat="neg">que</w>
  <NP fct="OBJ">
    <w cat="D" ee="D-card-fp" ei="Dfp" lemma="214" mph="fp" subcat="card">214</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="voix" mph="fp" subcat="C">voix</w>
  </NP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <AdP fct="MOD">
    <w cat="ADV" ee="ADV" ei="ADV" lemma="loin">loin</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="seuil" mph="ms" subcat="C">seuil</w>
        <VPpart>
          <w cat="V" ee="V--Kms" ei="VKms" lemma="requérir" mph="Kms" subcat="">requis</w>
        </VPpart>
      </NP>
    </PP>
  </AdP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="61">
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="sur">Sur</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="marché" mph="ms" subcat="C">marché</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" ee="N-P-ms" ei="NPms" lemma="Figeac" mph="ms" subcat="P">Figeac</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="militant" mph="mp" subcat="C">militants</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="distribuer" mph="P3p" subcat="">distribuent</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="un" mph="mp" subcat="ind">des</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="tract" mph="mp" subcat="C">tracts</w>
    <Srel>
      <NP fct="OBJ">
        <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="que" mph="3mp" subcat="rel">que</w>
      </NP>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="passant" mph="mp" subcat="C">passants</w>
      </NP>
      <VN>
        <w cat="V" ee="V--P3p" ei="VP3p" lemma="glisser" mph="P3p" subcat="">glissent</w>
      </VN>
      <PP fct="P-OBJ">
        <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
        <NP>
          <w cat="D" ee="D-poss-3msp" ei="D3msp" lemma="son" mph="3msp" subcat="poss">leur</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="panier" mph="ms" subcat="C">panier</w>
        </NP>
      </PP>
      <VPinf fct="MOD">
        <w cat="P" ee="P" ei="P" lemma="sans">sans</w>
        <VN fct="OBJ">
          <w cat="CL" ee="CL-obj-3mp" ei="CL3mp" lemma="le" mph="3mp" subcat="obj">les</w>
          <w cat="V" ee="V--W" ei="VW" lemma="lire" mph="W" subcat="">lire</w>
        </VN>
      </VPinf>
    </Srel>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="62">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">L'</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="office" mph="ms" subcat="C">office</w>
    <AP>
      <w cat="A" ee="A-qual-ms" ei="Ams" lemma="départemental" mph="ms" subcat="qual">départemental</w>
    </AP>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="habitat" mph="ms" subcat="C">habitat</w>
      </NP>
    </PP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="(" subcat="W">(</w>
    <NP>
      <w cat="D" compound="yes" ee="D-card-mp" ei="Dmp" lemma="8 500" mph="mp" subcat="card">
        <w catint="D">8</w>
        <w catint="D">500</w>
      </w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="logement" mph="mp" subcat="C">logements</w>
    </NP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma=")" subcat="W">)</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="prévoir" mph="P3s" subcat="">prévoit</w>
  </VN>
  <VPinf fct="OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">de</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="consacrer" mph="W" subcat="">consacrer</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-card-mp" ei="Dmp" lemma="40" mph="mp" subcat="card">40</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="million" mph="mp" subcat="C">millions</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">d'</w>
        <NP>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="euro" mph="mp" subcat="C">euros</w>
        </NP>
      </PP>
    </NP>
    <PP fct="A-OBJ">
      <w cat="P" ee="P" ei="P" lemma="à">à</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="isolation" mph="fs" subcat="C">isolation</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">de</w>
          <NP>
            <w cat="D" ee="D-poss-3mps" ei="D3mps" lemma="son" mph="3mps" subcat="poss">ses</w>
            <w cat="N" ee="N-C-mp" ei="NCmp" lemma="immeuble" mph="mp" subcat="C">immeubles</w>
            <AP>
              <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
              <w cat="ADV" ee="ADV" ei="ADV" lemma="plus">plus</w>
              <w cat="A" ee="A-qual-mp" ei="Amp" lemma="ancien" mph="mp" subcat="qual">anciens</w>
            </AP>
          </NP>
        </PP>
      </NP>
    </PP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="MOD">
    <w cat="PRO" ee="PRO-dem-3ms" ei="PRO3ms" lemma="ce" mph="3ms" subcat="dem">ce</w>
    <Srel>
      <NP fct="SUJ">
        <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="qui" mph="3ms" subcat="rel">qui</w>
      </NP>
      <VN>
        <w cat="V" ee="V--C3s" ei="VC3s" lemma="devoir" mph="C3s" subcat="">devrait</w>
      </VN>
      <VPinf fct="OBJ">
        <VN>
          <w cat="V" ee="V--W" ei="VW" lemma="alléger" mph="W" subcat="">alléger</w>
        </VN>
        <NP fct="OBJ">
          <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
          <w cat="N" ee="N-C-fp" ei="NCfp" lemma="facture" mph="fp" subcat="C">factures</w>
          <PP>
            <w cat="P" ee="P" ei="P" lemma="de">des</w>
            <NP>
              <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
              <w cat="N" ee="N-C-mp" ei="NCmp" lemma="occupant" mph="mp" subcat="C">occupants</w>
            </NP>
          </PP>
        </NP>
      </VPinf>
    </Srel>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="63">
  <PP fct="P-OBJ">
    <w cat="P" ee="P" ei="P" lemma="sur">Sur</w>
    <NP>
      <w cat="D" ee="D-int-mp" ei="Dmp" lemma="quel" mph="mp" subcat="int">quels</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="allié" mph="mp" subcat="C">alliés</w>
    </NP>
  </PP>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="président" mph="fs" subcat="C">présidente</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="conseil régional" mph="ms" subcat="C">
          <w catint="N">conseil</w>
          <w catint="A">régional</w>
        </w>
      </NP>
    </PP>
  </NP>
  <VN fct="SUJ">
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="pouvoir" mph="P3s" subcat="">peut</w>
    <w cat="CL" ee="CL-suj-3fs" ei="CL3fs" lemma="il" mph="3fs" subcat="suj">-elle</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="encore">encore</w>
  <VPinf fct="OBJ">
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="compter" mph="W" subcat="">compter</w>
    </VN>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="?" subcat="S">?</w>
</SENT>
<SENT nb="64">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="décret" mph="ms" subcat="C">décret</w>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <VPpart>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="paraître" mph="Kms" subcat="">paru</w>
      <w cat="ADV" ee="ADV" ei="ADV" lemma="hier">hier</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="à">au</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
          <w cat="N" compound="yes" ee="N-P-ms" ei="NPms" lemma="Journal officiel" mph="ms" subcat="P">
            <w catint="N">Journal</w>
            <w catint="A">officiel</w>
          </w>
        </NP>
      </PP>
    </VPpart>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="étendre" mph="P3s" subcat="">étend</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="encadrement" mph="ms" subcat="C">encadrement</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">des</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="loyer" mph="mp" subcat="C">loyers</w>
      </NP>
    </PP>
  </NP>
  <PP fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="D" ee="D-card-fp" ei="Dfp" lemma="neuf" mph="fp" subcat="card">neuf</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="ville" mph="fp" subcat="C">villes</w>
      <AP>
        <w cat="A" ee="A-qual-fp" ei="Afp" lemma="moyen" mph="fp" subcat="qual">moyennes</w>
      </AP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="65">
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="alors que" subcat="S">
      <w catint="ADV">Alors</w>
      <w catint="C">que</w>
    </w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="sondage" mph="mp" subcat="C">sondages</w>
    </NP>
    <VN fct="A-OBJ">
      <w cat="CL" ee="CL-obj-3fs" ei="CL3fs" lemma="lui" mph="3fs" subcat="obj">lui</w>
      <w cat="V" ee="V--I3p" ei="VI3p" lemma="promettre" mph="I3p" subcat="">promettaient</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="victoire" mph="fs" subcat="C">victoire</w>
      <AP>
        <w cat="A" ee="A-qual-fs" ei="Afs" lemma="facile" mph="fs" subcat="qual">facile</w>
      </AP>
    </NP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="député" mph="fs" subcat="C">députée</w>
    <AP>
      <w cat="A" ee="A-qual-fs" ei="Afs" lemma="sortant" mph="fs" subcat="qual">sortante</w>
    </AP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="être" mph="Kms" subcat="">été</w>
    <w cat="V" ee="V--Kfs" ei="VKfs" lemma="devancer" mph="Kfs" subcat="">devancée</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="à">au</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
      <w cat="A" ee="A-ord-ms" ei="Ams" lemma="premier" mph="ms" subcat="ord">premier</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="tour" mph="ms" subcat="C">tour</w>
    </NP>
  </PP>
  <PP fct="P-OBJ">
    <w cat="P" ee="P" ei="P" lemma="par">par</w>
    <NP>
      <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="vétérinaire" mph="ms" subcat="C">vétérinaire</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="sans">sans</w>
        <NP>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="étiquette" mph="fs" subcat="C">étiquette</w>
        </NP>
      </PP>
      <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
      <Srel>
        <PP>
          <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="dont" mph="3ms" subcat="rel">dont</w>
        </PP>
        <NP fct="SUJ">
          <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="campagne" mph="fs" subcat="C">campagne</w>
        </NP>
        <VN>
          <w cat="CL" ee="CL-refl-3fs" ei="CL3fs" lemma="se" mph="3fs" subcat="refl">s'</w>
          <w cat="V" ee="V--P3s" ei="VP3s" lemma="être" mph="P3s" subcat="">est</w>
          <w cat="V" ee="V--Kfs" ei="VKfs" lemma="faire" mph="Kfs" subcat="">faite</w>
        </VN>
        <w cat="ADV" ee="ADV" ei="ADV" lemma="entièrement">entièrement</w>
        <PP fct="MOD">
          <w cat="P" ee="P" ei="P" lemma="à">à</w>
          <NP>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="vélo" mph="ms" subcat="C">vélo</w>
          </NP>
        </PP>
      </Srel>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="66">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="diplomate" mph="mp" subcat="C">diplomates</w>
  </NP>
  <VN fct="A-OBJ">
    <w cat="CL" ee="CL-obj-3ms" ei="CL3ms" lemma="y" mph="3ms" subcat="obj">y</w>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="voir" mph="P3p" subcat="">voient</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="geste" mph="ms" subcat="C">geste</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">d'</w>
      <NP>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="apaisement" mph="ms" subcat="C">apaisement</w>
      </NP>
    </PP>
    <COORD>
      <w cat="C" compound="yes" ee="C-C" ei="CC" lemma="plutôt que" subcat="C">
        <w catint="ADV">plutôt</w>
        <w catint="C">qu'</w>
      </w>
      <NP>
        <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
        <w cat="A" ee="A-qual-ms" ei="Ams" lemma="véritable" mph="ms" subcat="qual">véritable</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="changement" mph="ms" subcat="C">changement</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">de</w>
          <NP>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="cap" mph="ms" subcat="C">cap</w>
          </NP>
        </PP>
      </NP>
    </COORD>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="67">
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="en raison de">
      <w catint="P">En</w>
      <w catint="N">raison</w>
      <w catint="P">de</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="neige" mph="fs" subcat="C">neige</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="car" mph="mp" subcat="C">cars</w>
    <AP>
      <w cat="A" ee="A-qual-mp" ei="Amp" lemma="scolaire" mph="mp" subcat="qual">scolaires</w>
    </AP>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
    <w cat="V" ee="V--F3p" ei="VF3p" lemma="circuler" mph="F3p" subcat=""/>circuleront
  </VN>
  <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="demain">demain</w>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="nord" mph="ms" subcat="C">nord</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
          <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Lozère" mph="fs" subcat="P">Lozère</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="68">
  <NP fct="SUJ">
    <w cat="PRO" ee="PRO-dem-3mp" ei="PRO3mp" lemma="celui" mph="3mp" subcat="dem">Ceux</w>
    <Srel>
      <NP fct="SUJ">
        <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="qui" mph="3mp" subcat="rel">qui</w>
      </NP>
      <VN>
        <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
        <w cat="V" ee="V--Kms" ei="VKms" lemma="déménager" mph="Kms" subcat="">déménagé</w>
      </VN>
      <PP fct="MOD">
        <w cat="P" compound="yes" ee="P" ei="P" lemma="au cours de">
          <w catint="P">au</w>
          <w catint="D"/>
          <w catint="N">cours</w>
          <w catint="P">de</w>
        </w>
        <NP>
          <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="année" mph="fs" subcat="C">année</w>
        </NP>
      </PP>
    </Srel>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="devoir" mph="P3p" subcat="">doivent</w>
  </VN>
  <VPinf fct="OBJ">
    <VN>
      <w cat="CL" ee="CL-refl-3mp" ei="CL3mp" lemma="se" mph="3mp" subcat="refl">se</w>
      <w cat="V" ee="V--W" ei="VW" lemma="réinscrire" mph="W" subcat="">réinscrire</w>
    </VN>
    <PP fct="P-OBJ">
      <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
      <NP>
        <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
        <w cat="N" compound="yes" ee="N-C-fp" ei="NCfp" lemma="liste électorale" mph="fp" subcat="C">
          <w catint="N">listes</w>
          <w catint="A">électorales</w>
        </w>
      </NP>
    </PP>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="avant">avant</w>
      <NP>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="vendredi" mph="ms" subcat="C">vendredi</w>
      </NP>
    </PP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="69">
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="&quot;" subcat="W">"</w>
  <Ssub fct="MOD">
    <w cat="C" ee="C-S" ei="CS" lemma="quand" subcat="S">Quand</w>
    <NP fct="SUJ">
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="famille" mph="fs" subcat="C">famille</w>
    </NP>
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="venir" mph="P3s" subcat="">vient</w>
    </VN>
    <VPinf fct="OBJ">
      <VN fct="OBJ">
        <w cat="CL" ee="CL-obj-1ms" ei="CL1ms" lemma="le" mph="1ms" subcat="obj">me</w>
        <w cat="V" ee="V--W" ei="VW" lemma="voir" mph="W" subcat="">voir</w>
      </VN>
    </VPinf>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="pour">pour</w>
      <NP>
        <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="appartement" mph="ms" subcat="C">appartement</w>
      </NP>
    </PP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <VN fct="SUJ">
    <w cat="CL" ee="CL-suj-1ms" ei="CL1ms" lemma="il" mph="1ms" subcat="suj">je</w>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
    <w cat="V" ee="V--P1s" ei="VP1s" lemma="avoir" mph="P1s" subcat="">ai</w>
  </VN>
  <NP fct="OBJ">
    <w cat="PRO" ee="PRO-neg-3ms" ei="PRO3ms" lemma="rien" mph="3ms" subcat="neg">rien</w>
    <VPinf>
      <w cat="P" ee="P" ei="P" lemma="à">à</w>
      <VN fct="A-OBJ">
        <w cat="CL" ee="CL-obj-3fs" ei="CL3fs" lemma="lui" mph="3fs" subcat="obj">lui</w>
        <w cat="V" ee="V--W" ei="VW" lemma="proposer" mph="W" subcat="">proposer</w>
      </VN>
    </VPinf>
  </NP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="&quot;" subcat="W">"</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="soupirer" mph="P3s" subcat="">soupire</w>
    </VN>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="maire" mph="ms" subcat="C">maire</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">d'</w>
        <NP>
          <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
          <w cat="N" compound="yes" ee="N-C-fs" ei="NCfs" lemma="station balnéaire" mph="fs" subcat="C">
            <w catint="N">station</w>
            <w catint="A">balnéaire</w>
          </w>
          <Srel>
            <NP fct="MOD">
              <w cat="PRO" ee="PRO-rel-3fs" ei="PRO3fs" lemma="où" mph="3fs" subcat="rel">où</w>
            </NP>
            <NP fct="SUJ">
              <w cat="D" ee="D-card-fp" ei="Dfp" lemma="deux" mph="fp" subcat="card">deux</w>
              <w cat="N" ee="N-C-fp" ei="NCfp" lemma="maison" mph="fp" subcat="C">maisons</w>
              <PP>
                <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
                <NP>
                  <w cat="PRO" ee="PRO-card-fp" ei="PROfp" lemma="trois" mph="fp" subcat="card">trois</w>
                </NP>
              </PP>
            </NP>
            <VN>
              <w cat="V" ee="V--P3p" ei="VP3p" lemma="rester" mph="P3p" subcat="">restent</w>
            </VN>
            <AP fct="ATS">
              <w cat="A" ee="A-qual-fp" ei="Afp" lemma="fermé" mph="fp" subcat="qual">fermées</w>
            </AP>
            <NP fct="MOD">
              <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
              <w cat="N" ee="N-C-ms" ei="NCms" lemma="hiver" mph="ms" subcat="C">hiver</w>
            </NP>
          </Srel>
        </NP>
      </PP>
    </NP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="70">
  <NP>
    <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="bras de fer" mph="ms" subcat="C">
      <w catint="N">Bras</w>
      <w catint="P">de</w>
      <w catint="N">fer</w>
    </w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="entre">entre</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="État" mph="ms" subcat="C">État</w>
        <COORD>
          <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
          <NP>
            <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
            <w cat="N" ee="N-C-mp" ei="NCmp" lemma="département" mph="mp" subcat="C">départements</w>
          </NP>
        </COORD>
      </NP>
    </PP>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="financement" mph="ms" subcat="C">financement</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">des</w>
          <NP>
            <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
            <w cat="N" ee="N-C-mp" ei="NCmp" lemma="collège" mph="mp" subcat="C">collèges</w>
          </NP>
        </PP>
      </NP>
    </PP>
  </NP>
</SENT>
<SENT nb="71">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="garde des sceaux" mph="ms" subcat="C">
      <w catint="N">garde</w>
      <w catint="P">des</w>
      <w catint="D"/>
      <w catint="N">sceaux</w>
    </w>
  </NP>
  <VN>
    <w cat="CL" ee="CL-refl-3ms" ei="CL3ms" lemma="se" mph="3ms" subcat="refl">s'</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="être" mph="P3s" subcat="">est</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="engager" mph="Kms" subcat="">engagé</w>
  </VN>
  <VPinf fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="recruter" mph="W" subcat="">recruter</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" compound="yes" ee="D-card-mp" ei="Dmp" lemma="1 500" mph="mp" subcat="card">
        <w catint="D">1</w>
        <w catint="D">500</w>
      </w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="greffier" mph="mp" subcat="C">greffiers</w>
    </NP>
    <PP fct="MOD">
      <w cat="P" compound="yes" ee="P" ei="P" lemma="d'ici à">
        <w catint="P">d'</w>
        <w catint="ADV">ici</w>
        <w catint="P">à</w>
      </w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="fin" mph="fs" subcat="C">fin</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">de</w>
          <NP>
            <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
            <w cat="N" ee="N-C-fs" ei="NCfs" lemma="législature" mph="fs" subcat="C">législature</w>
          </NP>
        </PP>
      </NP>
    </PP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="72">
  <VN fct="SUJ">
    <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="il" mph="3ms" subcat="suj">Il</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="être" mph="P3s" subcat="">est</w>
  </VN>
  <AP fct="ATS">
    <w cat="ADV" ee="ADV" ei="ADV" lemma="peu">peu</w>
    <w cat="A" ee="A-qual-ms" ei="Ams" lemma="probable" mph="ms" subcat="qual">probable</w>
  </AP>
  <Ssub fct="OBJ">
    <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">que</w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="traité" mph="ms" subcat="C">traité</w>
    </NP>
    <VN>
      <w cat="V" ee="V--S3s" ei="VS3s" lemma="être" mph="S3s" subcat="">soit</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="ratifier" mph="Kms" subcat="">ratifié</w>
    </VN>
    <NP fct="MOD">
      <w cat="D" ee="D-dem-fs" ei="Dfs" lemma="ce" mph="fs" subcat="dem">cette</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="année" mph="fs" subcat="C">année</w>
    </NP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="car" subcat="C">car</w>
    <Sint>
      <NP fct="SUJ">
        <w cat="D" ee="D-card-mp" ei="Dmp" lemma="trois" mph="mp" subcat="card">trois</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="parlement" mph="mp" subcat="C">parlements</w>
      </NP>
      <VN>
        <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
        <w cat="CL" ee="CL-refl-3mp" ei="CL3mp" lemma="se" mph="3mp" subcat="refl">se</w>
        <w cat="V" ee="V--F3p" ei="VF3p" lemma="réunir" mph="F3p" subcat="">réuniront</w>
      </VN>
      <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="plus" subcat="neg">plus</w>
      <PP fct="MOD">
        <w cat="P" ee="P" ei="P" lemma="avant">avant</w>
        <NP>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="février" mph="ms" subcat="C">février</w>
        </NP>
      </PP>
    </Sint>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="73">
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="après">Après</w>
    <NP>
      <w cat="D" ee="D-card-fp" ei="Dfp" lemma="cinq" mph="fp" subcat="card">cinq</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="heure" mph="fp" subcat="C">heures</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">d'</w>
        <NP>
          <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="séance" mph="fs" subcat="C">séance</w>
          <AP>
            <w cat="A" ee="A-qual-fs" ei="Afs" lemma="houleux" mph="fs" subcat="qual">houleuse</w>
          </AP>
          <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
          <Srel>
            <PP fct="MOD">
              <w cat="P" compound="yes" ee="P" ei="P" lemma="au cours de">
                <w catint="P">au</w>
                <w catint="D"/>
                <w catint="N">cours</w>
                <w catint="P">de</w>
              </w>
              <NP>
                <w cat="PRO" ee="PRO-rel-3fs" ei="PRO3fs" lemma="lequel" mph="3fs" subcat="rel">laquelle</w>
              </NP>
            </PP>
            <NP fct="SUJ">
              <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
              <w cat="N" ee="N-C-fs" ei="NCfs" lemma="opposition" mph="fs" subcat="C">opposition</w>
            </NP>
            <VN>
              <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
              <w cat="V" ee="V--Kms" ei="VKms" lemma="quitter" mph="Kms" subcat="">quitté</w>
            </VN>
            <NP fct="OBJ">
              <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
              <w cat="N" ee="N-C-fs" ei="NCfs" lemma="salle" mph="fs" subcat="C">salle</w>
            </NP>
            <PP fct="MOD">
              <w cat="P" ee="P" ei="P" lemma="à">à</w>
              <NP>
                <w cat="D" ee="D-card-fp" ei="Dfp" lemma="deux" mph="fp" subcat="card">deux</w>
                <w cat="N" ee="N-C-fp" ei="NCfp" lemma="reprise" mph="fp" subcat="C">reprises</w>
              </NP>
            </PP>
          </Srel>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="élu" mph="mp" subcat="C">élus</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="métropole" mph="fs" subcat="C">métropole</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="approuver" mph="Kms" subcat="">approuvé</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <NP>
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="A" ee="A-qual-fs" ei="Afs" lemma="court" mph="fs" subcat="qual">courte</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="majorité" mph="fs" subcat="C">majorité</w>
    </NP>
  </PP>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="plan" mph="ms" subcat="C">plan</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">d'</w>
      <NP>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="urbanisme" mph="ms" subcat="C">urbanisme</w>
      </NP>
    </PP>
    <Srel>
      <NP fct="SUJ">
        <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="qui" mph="3ms" subcat="rel">qui</w>
      </NP>
      <VN>
        <w cat="V" ee="V--P3s" ei="VP3s" lemma="limiter" mph="P3s" subcat="">limite</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="hauteur" mph="fs" subcat="C">hauteur</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">des</w>
          <NP>
            <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
            <w cat="N" ee="N-C-mp" ei="NCmp" lemma="immeuble" mph="mp" subcat="C">immeubles</w>
          </NP>
        </PP>
      </NP>
      <PP fct="MOD">
        <w cat="P" compound="yes" ee="P" ei="P" lemma="le long de">
          <w catint="D">le</w>
          <w catint="N">long</w>
          <w catint="P">du</w>
        </w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="fleuve" mph="ms" subcat="C">fleuve</w>
        </NP>
      </PP>
      <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
      <COORD>
        <VN>
          <w cat="V" ee="V--P3s" ei="VP3s" lemma="protéger" mph="P3s" subcat="">protège</w>
        </VN>
        <NP fct="OBJ">
          <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
          <w cat="A" ee="A-qual-mp" ei="Amp" lemma="dernier" mph="mp" subcat="qual">derniers</w>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="jardin" mph="mp" subcat="C">jardins</w>
          <AP>
            <w cat="A" ee="A-qual-mp" ei="Amp" lemma="ouvrier" mph="mp" subcat="qual">ouvriers</w>
          </AP>
        </NP>
      </COORD>
      <COORD>
        <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
        <VN>
          <w cat="V" ee="V--P3s" ei="VP3s" lemma="imposer" mph="P3s" subcat="">impose</w>
        </VN>
        <PP fct="A-OBJ">
          <w cat="P" ee="P" ei="P" lemma="à">aux</w>
          <NP>
            <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
            <w cat="N" ee="N-C-mp" ei="NCmp" lemma="promoteur" mph="mp" subcat="C">promoteurs</w>
          </NP>
        </PP>
        <VPinf fct="OBJ">
          <w cat="P" ee="P" ei="P" lemma="de">de</w>
          <VN>
            <w cat="V" ee="V--W" ei="VW" lemma="réserver" mph="W" subcat="">réserver</w>
          </VN>
          <NP fct="OBJ">
            <w cat="D" ee="D-card-ms" ei="Dms" lemma="un" mph="ms" subcat="card">un</w>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="quart" mph="ms" subcat="C">quart</w>
            <PP>
              <w cat="P" ee="P" ei="P" lemma="de">des</w>
              <NP>
                <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
                <w cat="N" ee="N-C-fp" ei="NCfp" lemma="surface" mph="fp" subcat="C">surfaces</w>
              </NP>
            </PP>
          </NP>
          <PP fct="A-OBJ">
            <w cat="P" ee="P" ei="P" lemma="à">aux</w>
            <NP>
              <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
              <w cat="N" ee="N-C-mp" ei="NCmp" lemma="ménage" mph="mp" subcat="C">ménages</w>
              <AP>
                <w cat="A" ee="A-qual-mp" ei="Amp" lemma="modeste" mph="mp" subcat="qual">modestes</w>
              </AP>
            </NP>
          </PP>
        </VPinf>
      </COORD>
    </Srel>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="74">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="parquet" mph="ms" subcat="C">parquet</w>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="faire" mph="F3s" subcat="">fera</w>
  </VN>
  <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
  <NP fct="OBJ">
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="appel" mph="ms" subcat="C">appel</w>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="75">
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="dans">Dans</w>
    <NP>
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="couloir" mph="mp" subcat="C">couloirs</w>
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
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="PRO" ee="PRO-ind-3ms" ei="PRO3ms" lemma="chacun" mph="3ms" subcat="ind">chacun</w>
  </NP>
  <VN>
    <w cat="CL" ee="CL-refl-3ms" ei="CL3ms" lemma="se" mph="3ms" subcat="refl">se</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="demander" mph="P3s" subcat="">demande</w>
  </VN>
  <Ssub fct="OBJ">
    <NP fct="SUJ">
      <w cat="PRO" ee="PRO-int-3ms" ei="PRO3ms" lemma="qui" mph="3ms" subcat="int">qui</w>
    </NP>
    <VN>
      <w cat="V" ee="V--F3s" ei="VF3s" lemma="succéder" mph="F3s" subcat="">succédera</w>
    </VN>
    <PP fct="A-OBJ">
      <w cat="P" ee="P" ei="P" lemma="à">à</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="adjoint" mph="ms" subcat="C">adjoint</w>
        <VPpart>
          <w cat="V" ee="V--Kms" ei="VKms" lemma="charger" mph="Kms" subcat="">chargé</w>
          <PP>
            <w cat="P" ee="P" ei="P" lemma="de">des</w>
            <NP>
              <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
              <w cat="N" ee="N-C-fp" ei="NCfp" lemma="finance" mph="fp" subcat="C">finances</w>
            </NP>
          </PP>
        </VPpart>
      </NP>
    </PP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="76">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="enseignant" mph="mp" subcat="C">enseignants</w>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <Srel>
      <NP fct="SUJ">
        <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="qui" mph="3mp" subcat="rel">qui</w>
      </NP>
      <VN>
        <w cat="V" ee="V--I3p" ei="VI3p" lemma="avoir" mph="I3p" subcat="">avaient</w>
        <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="d'abord">
          <w catint="P">d'</w>
          <w catint="N">abord</w>
        </w>
        <w cat="V" ee="V--Kms" ei="VKms" lemma="accueillir" mph="Kms" subcat="">accueilli</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="expérience" mph="fs" subcat="C">expérience</w>
      </NP>
      <PP fct="MOD">
        <w cat="P" ee="P" ei="P" lemma="avec">avec</w>
        <NP>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="méfiance" mph="fs" subcat="C">méfiance</w>
        </NP>
      </PP>
    </Srel>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="reconnaître" mph="P3p" subcat="">reconnaissent</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="aujourd'hui">aujourd'hui</w>
  <Ssub fct="OBJ">
    <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">que</w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="élève" mph="mp" subcat="C">élèves</w>
    </NP>
    <VN>
      <w cat="V" ee="V--P3p" ei="VP3p" lemma="être" mph="P3p" subcat="">sont</w>
    </VN>
    <AP fct="ATS">
      <w cat="ADV" ee="ADV" ei="ADV" lemma="plus">plus</w>
      <w cat="A" ee="A-qual-mp" ei="Amp" lemma="attentif" mph="mp" subcat="qual">attentifs</w>
    </AP>
    <Ssub fct="MOD">
      <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="depuis que" subcat="S">
        <w catint="P">depuis</w>
        <w catint="C">que</w>
      </w>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="cours" mph="mp" subcat="C">cours</w>
      </NP>
      <VN>
        <w cat="V" ee="V--P3p" ei="VP3p" lemma="commencer" mph="P3p" subcat="">commencent</w>
      </VN>
      <PP fct="MOD">
        <w cat="P" ee="P" ei="P" lemma="à">à</w>
        <NP>
          <w cat="D" ee="D-card-fp" ei="Dfp" lemma="9" mph="fp" subcat="card">9</w>
          <w cat="N" ee="N-C-fp" ei="NCfp" lemma="heure" mph="fp" subcat="C">heures</w>
        </NP>
      </PP>
      <COORD>
        <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
        <Ssub>
          <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">que</w>
          <NP fct="SUJ">
            <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
            <w cat="N" ee="N-C-mp" ei="NCmp" lemma="téléphone" mph="mp" subcat="C">téléphones</w>
          </NP>
          <VN>
            <w cat="V" ee="V--P3p" ei="VP3p" lemma="rester" mph="P3p" subcat="">restent</w>
          </VN>
          <PP fct="P-OBJ">
            <w cat="P" ee="P" ei="P" lemma="à">au</w>
            <NP>
              <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
              <w cat="N" ee="N-C-ms" ei="NCms" lemma="vestiaire" mph="ms" subcat="C">vestiaire</w>
            </NP>
          </PP>
        </Ssub>
      </COORD>
    </Ssub>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="77">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" compound="yes" ee="N-P-ms" ei="NPms" lemma="Quai d'Orsay" mph="ms" subcat="P">
      <w catint="N">Quai</w>
      <w catint="P">d'</w>
      <w catint="N">Orsay</w>
    </w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="miser" mph="P3s" subcat="">mise</w>
  </VN>
  <PP fct="P-OBJ">
    <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
    <NP>
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="lycée" mph="mp" subcat="C">lycées</w>
      <AP>
        <w cat="A" ee="A-qual-mp" ei="Amp" lemma="français" mph="mp" subcat="qual">français</w>
      </AP>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="étranger" mph="ms" subcat="C">étranger</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <VPinf fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="pour">pour</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="entretenir" mph="W" subcat="">entretenir</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-poss-3mss" ei="D3mss" lemma="son" mph="3mss" subcat="poss">son</w>
      <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="&quot;" subcat="W">"</w>
      <w cat="ET" ee="ET" ei="ET" lemma="soft">soft</w>
      <w cat="ET" ee="ET" ei="ET" lemma="power">power</w>
      <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="&quot;" subcat="W">"</w>
    </NP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="78">
  <NP fct="SUJ">
    <w cat="D" compound="yes" ee="D-card-mp" ei="Dmp" lemma="quatre-vingts" mph="mp" subcat="card">
      <w catint="D">Quatre</w>
      <w catint="PONCT">-</w>
      <w catint="D">vingts</w>
    </w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="bulletin" mph="mp" subcat="C">bulletins</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="être" mph="Kms" subcat="">été</w>
    <w cat="V" ee="V--Kmp" ei="VKmp" lemma="déclarer" mph="Kmp" subcat="">déclarés</w>
  </VN>
  <AP fct="ATS">
    <w cat="A" ee="A-qual-mp" ei="Amp" lemma="nul" mph="mp" subcat="qual">nuls</w>
  </AP>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="à cause de">
      <w catint="P">à</w>
      <w catint="N">cause</w>
      <w catint="P">d'</w>
    </w>
    <NP>
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="erreur" mph="fs" subcat="C">erreur</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">d'</w>
        <NP>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="impression" mph="fs" subcat="C">impression</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="79">
  <VPinf fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="avant de">
      <w catint="P">Avant</w>
      <w catint="P">de</w>
    </w>
    <VN>
      <w cat="CL" ee="CL-refl-3fs" ei="CL3fs" lemma="se" mph="3fs" subcat="refl">s'</w>
      <w cat="V" ee="V--W" ei="VW" lemma="envoler" mph="W" subcat="">envoler</w>
    </VN>
    <PP fct="P-OBJ">
      <w cat="P" ee="P" ei="P" lemma="pour">pour</w>
      <NP>
        <w cat="N" ee="N-P-ms" ei="NPms" lemma="Dakar" mph="ms" subcat="P">Dakar</w>
      </NP>
    </PP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" compound="yes" ee="N-C-fs" ei="NCfs" lemma="secrétaire d'État" mph="fs" subcat="C">
      <w catint="N">secrétaire</w>
      <w catint="P">d'</w>
      <w catint="N">État</w>
    </w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="rappeler" mph="Kms" subcat="">rappelé</w>
  </VN>
  <Ssub fct="OBJ">
    <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">que</w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="nombre" mph="ms" subcat="C">nombre</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" ee="N-C-fp" ei="NCfp" lemma="bourse" mph="fp" subcat="C">bourses</w>
          <VPpart>
            <w cat="V" ee="V--Kfp" ei="VKfp" lemma="accorder" mph="Kfp" subcat="">accordées</w>
            <PP>
              <w cat="P" ee="P" ei="P" lemma="à">aux</w>
              <NP>
                <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
                <w cat="N" ee="N-C-mp" ei="NCmp" lemma="étudiant" mph="mp" subcat="C">étudiants</w>
                <AP>
                  <w cat="A" ee="A-qual-mp" ei="Amp" lemma="sénégalais" mph="mp" subcat="qual">sénégalais</w>
                </AP>
              </NP>
            </PP>
          </VPpart>
        </NP>
      </PP>
    </NP>
    <VN>
      <w cat="V" ee="V--I3s" ei="VI3s" lemma="avoir" mph="I3s" subcat="">avait</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="doubler" mph="Kms" subcat="">doublé</w>
    </VN>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="en">en</w>
      <NP>
        <w cat="D" ee="D-card-mp" ei="Dmp" lemma="dix" mph="mp" subcat="card">dix</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="an" mph="mp" subcat="C">ans</w>
      </NP>
    </PP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <VPpart fct="MOD">
    <w cat="ADV" ee="ADV" ei="ADV" lemma="tout">tout</w>
    <w cat="P" ee="P" ei="P" lemma="en">en</w>
    <VN>
      <w cat="V" ee="V--G" ei="VG" lemma="admettre" mph="G" subcat="">admettant</w>
    </VN>
    <Ssub fct="OBJ">
      <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">que</w>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="démarche" mph="fp" subcat="C">démarches</w>
      </NP>
      <VN>
        <w cat="V" ee="V--I3p" ei="VI3p" lemma="demeurer" mph="I3p" subcat="">demeuraient</w>
      </VN>
      <AP fct="ATS">
        <w cat="A" ee="A-qual-fp" ei="Afp" lemma="compliqué" mph="fp" subcat="qual">compliquées</w>
      </AP>
    </Ssub>
  </VPpart>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="80">
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="rester" mph="P3s" subcat="">Reste</w>
  </VN>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="question" mph="fs" subcat="C">question</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="cumul" mph="ms" subcat="C">cumul</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">des</w>
          <NP>
            <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
            <w cat="N" ee="N-C-mp" ei="NCmp" lemma="mandat" mph="mp" subcat="C">mandats</w>
          </NP>
        </PP>
      </NP>
    </PP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <Srel>
      <NP fct="OBJ">
        <w cat="PRO" ee="PRO-rel-3fs" ei="PRO3fs" lemma="que" mph="3fs" subcat="rel">que</w>
      </NP>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="commission" mph="fs" subcat="C">commission</w>
      </NP>
      <VN>
        <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
        <w cat="ADV" ee="ADV" ei="ADV" lemma="soigneusement">soigneusement</w>
        <w cat="V" ee="V--Kfs" ei="VKfs" lemma="contourner" mph="Kfs" subcat="">contournée</w>
      </VN>
    </Srel>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="81">
  <NP fct="SUJ">
    <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">Un</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="couple" mph="ms" subcat="C">couple</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="retraité" mph="mp" subcat="C">retraités</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" compound="yes" ee="V--Kms" ei="VKms" lemma="obtenir gain de cause" mph="Kms" subcat="">
      <w catint="V">obtenu</w>
      <w catint="N">gain</w>
      <w catint="P">de</w>
      <w catint="N">cause</w>
    </w>
  </VN>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="contre">contre</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="syndic" mph="ms" subcat="C">syndic</w>
      <Srel>
        <NP fct="SUJ">
          <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="qui" mph="3ms" subcat="rel">qui</w>
        </NP>
        <VN fct="A-OBJ">
          <w cat="CL" ee="CL-obj-3ms" ei="CL3ms" lemma="lui" mph="3ms" subcat="obj">lui</w>
          <w cat="V" ee="V--I3s" ei="VI3s" lemma="facturer" mph="I3s" subcat="">facturait</w>
        </VN>
        <NP fct="OBJ">
          <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="un" mph="mp" subcat="ind">des</w>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="travail" mph="mp" subcat="C">travaux</w>
          <VPpart>
            <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="jamais" subcat="neg">jamais</w>
            <w cat="V" ee="V--Kmp" ei="VKmp" lemma="réaliser" mph="Kmp" subcat="">réalisés</w>
          </VPpart>
        </NP>
      </Srel>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="82">
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="contrairement à">
      <w catint="ADV">Contrairement</w>
      <w catint="P">aux</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="prévision" mph="fp" subcat="C">prévisions</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">du</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="ministère" mph="ms" subcat="C">ministère</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
    <w cat="N" compound="yes" ee="N-C-fp" ei="NCfp" lemma="mise en chantier" mph="fp" subcat="C">
      <w catint="N">mises</w>
      <w catint="P">en</w>
      <w catint="N">chantier</w>
    </w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="avoir" mph="P3p" subcat="">ont</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="continuer" mph="Kms" subcat="">continué</w>
  </VN>
  <VPinf fct="OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">de</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="diminuer" mph="W" subcat="">diminuer</w>
    </VN>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="à">au</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="A" ee="A-ord-ms" ei="Ams" lemma="deuxième" mph="ms" subcat="ord">deuxième</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="trimestre" mph="ms" subcat="C">trimestre</w>
      </NP>
    </PP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <PP fct="MOD">
      <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="en particulier">
        <w catint="P">en</w>
        <w catint="A">particulier</w>
      </w>
      <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
      <NP>
        <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
        <w cat="A" ee="A-qual-fp" ei="Afp" lemma="grand" mph="fp" subcat="qual">grandes</w>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="ville" mph="fp" subcat="C">villes</w>
        <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
        <Srel>
          <NP fct="MOD">
            <w cat="PRO" ee="PRO-rel-3fp" ei="PRO3fp" lemma="où" mph="3fp" subcat="rel">où</w>
          </NP>
          <NP fct="SUJ">
            <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="prix" mph="ms" subcat="C">prix</w>
            <PP>
              <w cat="P" ee="P" ei="P" lemma="de">du</w>
              <NP>
                <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
                <w cat="N" ee="N-C-ms" ei="NCms" lemma="foncier" mph="ms" subcat="C">foncier</w>
              </NP>
            </PP>
          </NP>
          <VN>
            <w cat="V" ee="V--P3s" ei="VP3s" lemma="décourager" mph="P3s" subcat="">décourage</w>
          </VN>
          <NP fct="OBJ">
            <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
            <w cat="N" ee="N-C-mp" ei="NCmp" lemma="constructeur" mph="mp" subcat="C">constructeurs</w>
            <COORD>
              <w cat="C" ee="C-C" ei="CC" lemma="comme" subcat="C">comme</w>
              <NP>
                <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
                <w cat="N" ee="N-C-mp" ei="NCmp" lemma="acheteur" mph="mp" subcat="C">acheteurs</w>
              </NP>
            </COORD>
          </NP>
        </Srel>
      </NP>
    </PP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="83">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="PREF" ee="PREF" ei="PREF" lemma="sous-">sous-</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="préfet" mph="fs" subcat="C">préfète</w>
  </NP>
  <VN>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="recevoir" mph="F3s" subcat="">recevra</w>
  </VN>
  <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="tour à tour">
    <w catint="N">tour</w>
    <w catint="P">à</w>
    <w catint="N">tour</w>
  </w>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="chasseur" mph="mp" subcat="C">chasseurs</w>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <COORD>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="randonneur" mph="mp" subcat="C">randonneurs</w>
      </NP>
    </COORD>
    <COORD>
      <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="propriétaire" mph="mp" subcat="C">propriétaires</w>
        <AP>
          <w cat="A" ee="A-qual-mp" ei="Amp" lemma="forestier" mph="mp" subcat="qual">forestiers</w>
        </AP>
      </NP>
    </COORD>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="84">
  <w cat="ADV" compound="yes" ee="ADV-int" ei="ADV" lemma="est-ce que" subcat="int">
    <w catint="V">Est</w>
    <w catint="PONCT">-</w>
    <w catint="CL">ce</w>
    <w catint="C">que</w>
  </w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="port" mph="ms" subcat="C">port</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="uniforme" mph="ms" subcat="C">uniforme</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="réduire" mph="P3s" subcat="">réduit</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="vraiment">vraiment</w>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="inégalité" mph="fp" subcat="C">inégalités</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="entre">entre</w>
      <NP>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="élève" mph="mp" subcat="C">élèves</w>
      </NP>
    </PP>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="?" subcat="S">?</w>
</SENT>
<SENT nb="85">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="document" mph="mp" subcat="C">documents</w>
    <Srel>
      <PP fct="A-OBJ">
        <w cat="P" ee="P" ei="P" lemma="à"/>
        <NP>
          <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="lequel" mph="3mp" subcat="rel">auxquels</w>
        </NP>
      </PP>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="défense" mph="fs" subcat="C">défense</w>
      </NP>
      <VN>
        <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
        <w cat="V" ee="V--Kms" ei="VKms" lemma="avoir" mph="Kms" subcat="">eu</w>
      </VN>
      <NP fct="OBJ">
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="accès" mph="ms" subcat="C">accès</w>
      </NP>
    </Srel>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="mentionner" mph="P3p" subcat="">mentionnent</w>
  </VN>
  <w cat="ADV" compound="yes" ee="ADV-neg" ei="ADV" lemma="nulle part" subcat="neg">
    <w catint="D">nulle</w>
    <w catint="N">part</w>
  </w>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="date" mph="fs" subcat="C">date</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="vente" mph="fs" subcat="C">vente</w>
      </NP>
    </PP>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="86">
  <NP fct="MOD">
    <w cat="D" ee="D-neg-ms" ei="Dms" lemma="aucun" mph="ms" subcat="neg">Aucun</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="candidat" mph="ms" subcat="C">candidat</w>
    <VPpart>
      <VN>
        <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
        <w cat="CL" ee="CL-refl-3ms" ei="CL3ms" lemma="se" mph="3ms" subcat="refl">s'</w>
        <w cat="V" ee="V--G" ei="VG" lemma="être" mph="G" subcat="">étant</w>
        <w cat="V" ee="V--Kms" ei="VKms" lemma="présenter" mph="Kms" subcat="">présenté</w>
      </VN>
      <PP fct="MOD">
        <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
        <NP>
          <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="délai" mph="mp" subcat="C">délais</w>
        </NP>
      </PP>
    </VPpart>
  </NP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-dem-ms" ei="Dms" lemma="ce" mph="ms" subcat="dem">ce</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="village" mph="ms" subcat="C">village</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Creuse" mph="fs" subcat="P">Creuse</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="être" mph="F3s" subcat="">sera</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="administrer" mph="Kms" subcat="">administré</w>
  </VN>
  <PP fct="P-OBJ">
    <w cat="P" ee="P" ei="P" lemma="par">par</w>
    <NP>
      <w cat="D" ee="D-card-mp" ei="Dmp" lemma="trois" mph="mp" subcat="card">trois</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="fonctionnaire" mph="mp" subcat="C">fonctionnaires</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="à">à</w>
        <NP>
          <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
          <w cat="N" ee="N-C-fs" ei="NCfs" lemma="retraite" mph="fs" subcat="C">retraite</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="jusqu'à ce que" subcat="S">
      <w catint="P">jusqu'</w>
      <w catint="P">à</w>
      <w catint="PRO">ce</w>
      <w catint="C">qu'</w>
    </w>
    <NP fct="SUJ">
      <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
      <w cat="A" ee="A-qual-ms" ei="Ams" lemma="nouveau" mph="ms" subcat="qual">nouveau</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="scrutin" mph="ms" subcat="C">scrutin</w>
    </NP>
    <VN>
      <w cat="V" ee="V--S3s" ei="VS3s" lemma="pouvoir" mph="S3s" subcat="">puisse</w>
    </VN>
    <VPinf fct="OBJ">
      <VN>
        <w cat="V" compound="yes" ee="V--W" ei="VW" lemma="avoir lieu" mph="W" subcat="">
          <w catint="V">avoir</w>
          <w catint="N">lieu</w>
        </w>
      </VN>
      <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
      <PP fct="MOD">
        <w cat="ADV" ee="ADV" ei="ADV" lemma="vraisemblablement">vraisemblablement</w>
        <w cat="P" ee="P" ei="P" lemma="après">après</w>
        <NP>
          <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
          <w cat="N" ee="N-C-fp" ei="NCfp" lemma="moisson" mph="fp" subcat="C">moissons</w>
        </NP>
      </PP>
    </VPinf>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="87">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="président de la République" mph="ms" subcat="C">
      <w catint="N">président</w>
      <w catint="P">de</w>
      <w catint="D">la</w>
      <w catint="N">République</w>
    </w>
  </NP>
  <VN>
    <w cat="CL" ee="CL-refl-3ms" ei="CL3ms" lemma="se" mph="3ms" subcat="refl">se</w>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="rendre" mph="F3s" subcat="">rendra</w>
  </VN>
  <PP fct="P-OBJ">
    <w cat="P" ee="P" ei="P" lemma="en">en</w>
    <NP>
      <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Norvège" mph="fs" subcat="P">Norvège</w>
    </NP>
  </PP>
  <NP fct="MOD">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="mois" mph="ms" subcat="C">mois</w>
    <AP>
      <w cat="A" ee="A-qual-ms" ei="Ams" lemma="prochain" mph="ms" subcat="qual"/>
    </AP>
  </NP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="à l'occasion de">
      <w catint="P">à</w>
      <w catint="D">l'</w>
      <w catint="N">occasion</w>
      <w catint="P">d'</w>
    </w>
    <NP>
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="conférence" mph="fs" subcat="C">conférence</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
          <w cat="N" ee="N-P-ms" ei="NPms" lemma="Arctique" mph="ms" subcat="P">Arctique</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="88">
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="&quot;" subcat="W">"</w>
  <NP fct="MOD">
    <w cat="D" ee="D-ind-fp" ei="Dfp" lemma="un" mph="fp" subcat="ind">Des</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="promesse" mph="fp" subcat="C">promesses</w>
  </NP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <VN fct="SUJ/OBJ">
    <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="il" mph="3ms" subcat="suj">on</w>
    <w cat="CL" ee="CL-obj-3fp" ei="CL3fp" lemma="en" mph="3fp" subcat="obj">en</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="ADV" ee="ADV" ei="ADV" lemma="déjà">déjà</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="entendre" mph="Kms" subcat="">entendu</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="beaucoup">beaucoup</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="&quot;" subcat="W">"</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="lâcher" mph="P3s" subcat="">lâche</w>
    </VN>
    <NP fct="SUJ">
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="habitant" mph="fs" subcat="C">habitante</w>
    </NP>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="à">à</w>
      <NP>
        <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="sortie" mph="fs" subcat="C">sortie</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">de</w>
          <NP>
            <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
            <w cat="N" ee="N-C-fs" ei="NCfs" lemma="réunion" mph="fs" subcat="C">réunion</w>
          </NP>
        </PP>
      </NP>
    </PP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="89">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" compound="yes" ee="N-P-fs" ei="NPfs" lemma="Cour de cassation" mph="fs" subcat="P">
      <w catint="N">Cour</w>
      <w catint="P">de</w>
      <w catint="N">cassation</w>
    </w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="juger" mph="Kms" subcat="">jugé</w>
  </VN>
  <NP fct="MOD">
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="mercredi" mph="ms" subcat="C">mercredi</w>
  </NP>
  <Ssub fct="OBJ">
    <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">qu'</w>
    <NP fct="SUJ">
      <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="bailleur" mph="ms" subcat="C">bailleur</w>
    </NP>
    <VN>
      <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
      <w cat="V" ee="V--I3s" ei="VI3s" lemma="pouvoir" mph="I3s" subcat="">pouvait</w>
    </VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
    <VPinf fct="OBJ">
      <VN>
        <w cat="V" ee="V--W" ei="VW" lemma="retenir" mph="W" subcat="">retenir</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
        <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="dépôt de garantie" mph="ms" subcat="C">
          <w catint="N">dépôt</w>
          <w catint="P">de</w>
          <w catint="N">garantie</w>
        </w>
      </NP>
      <PP fct="MOD">
        <w cat="P" ee="P" ei="P" lemma="pour">pour</w>
        <NP>
          <w cat="D" ee="D-ind-fp" ei="Dfp" lemma="un" mph="fp" subcat="ind">de</w>
          <w cat="A" ee="A-qual-fp" ei="Afp" lemma="simple" mph="fp" subcat="qual">simples</w>
          <w cat="N" ee="N-C-fp" ei="NCfp" lemma="trace" mph="fp" subcat="C">traces</w>
          <PP>
            <w cat="P" ee="P" ei="P" lemma="de">d'</w>
            <NP>
              <w cat="N" ee="N-C-fs" ei="NCfs" lemma="usure" mph="fs" subcat="C">usure</w>
            </NP>
          </PP>
        </NP>
      </PP>
    </VPinf>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <Ssub fct="MOD">
      <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="même si" subcat="S">
        <w catint="ADV">même</w>
        <w catint="C">si</w>
      </w>
      <NP fct="SUJ">
        <w cat="PRO" compound="yes" ee="PRO-dem-3fp" ei="PRO3fp" lemma="celui-ci" mph="3fp" subcat="dem">
          <w catint="PRO">celles</w>
          <w catint="PONCT">-</w>
          <w catint="ADV">ci</w>
        </w>
      </NP>
      <VN>
        <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
        <w cat="V" ee="V--I3p" ei="VI3p" lemma="figurer" mph="I3p" subcat="">figuraient</w>
      </VN>
      <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
      <PP fct="P-OBJ">
        <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
          <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="état des lieux" mph="ms" subcat="C">
            <w catint="N">état</w>
            <w catint="P">des</w>
            <w catint="D"/>
            <w catint="N">lieux</w>
          </w>
          <AP>
            <w cat="A" ee="A-qual-ms" ei="Ams" lemma="initial" mph="ms" subcat="qual">initial</w>
          </AP>
        </NP>
      </PP>
    </Ssub>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="90">
  <NP>
    <w cat="D" ee="D-card-fp" ei="Dfp" lemma="trois" mph="fp" subcat="card">Trois</w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="liste" mph="fp" subcat="C">listes</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="en">en</w>
      <NP>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="lice" mph="fs" subcat="C">lice</w>
      </NP>
    </PP>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="à">à</w>
      <NP>
        <w cat="N" ee="N-P-ms" ei="NPms" lemma="Perpignan" mph="ms" subcat="P">Perpignan</w>
      </NP>
    </PP>
  </NP>
</SENT>
<SENT nb="91">
  <AP fct="MOD">
    <w cat="A" ee="A-qual-fs" ei="Afs" lemma="majoritaire" mph="fs" subcat="qual">Majoritaire</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="à">au</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-P-ms" ei="NPms" lemma="Sénat" mph="ms" subcat="P">Sénat</w>
      </NP>
    </PP>
  </AP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="droite" mph="fs" subcat="C">droite</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="entendre" mph="P3s" subcat="">entend</w>
  </VN>
  <VPinf fct="OBJ">
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="réécrire" mph="W" subcat="">réécrire</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="texte" mph="ms" subcat="C">texte</w>
    </NP>
    <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="de fond en comble">
      <w catint="P">de</w>
      <w catint="N">fond</w>
      <w catint="P">en</w>
      <w catint="N">comble</w>
    </w>
  </VPinf>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma=";" subcat="W">;</w>
  <Sint fct="MOD">
    <NP fct="SUJ">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="gauche" mph="fs" subcat="C">gauche</w>
    </NP>
    <VN fct="A-OBJ">
      <w cat="CL" ee="CL-refl-3fs" ei="CL3fs" lemma="se" mph="3fs" subcat="refl">s'</w>
      <w cat="CL" ee="CL-obj-3ms" ei="CL3ms" lemma="y" mph="3ms" subcat="obj">y</w>
      <w cat="V" ee="V--I3s" ei="VI3s" lemma="attendre" mph="I3s" subcat="">attendait</w>
    </VN>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="92">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="mairie" mph="fs" subcat="C">mairie</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="faire" mph="Kms" subcat="">fait</w>
    <w cat="V" ee="V--W" ei="VW" lemma="planter" mph="W" subcat="">planter</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="un" mph="mp" subcat="ind">des</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="tilleul" mph="mp" subcat="C">tilleuls</w>
  </NP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
    <NP>
      <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def">les</w>
      <w cat="N" compound="yes" ee="N-C-fp" ei="NCfp" lemma="cour de récréation" mph="fp" subcat="C">
        <w catint="N">cours</w>
        <w catint="P">de</w>
        <w catint="N">récréation</w>
      </w>
    </NP>
  </PP>
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="pour que" subcat="S">
      <w catint="P">pour</w>
      <w catint="C">que</w>
    </w>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="écolier" mph="mp" subcat="C">écoliers</w>
    </NP>
    <VN>
      <w cat="V" ee="V--S3p" ei="VS3p" lemma="avoir" mph="S3p" subcat="">aient</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" compound="yes" ee="D-part-fs" ei="Dfs" lemma="du" mph="fs" subcat="part">
        <w catint="P">de</w>
        <w catint="D">l'</w>
      </w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="ombre" mph="fs" subcat="C">ombre</w>
    </NP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="93">
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="à la veille de">
      <w catint="P">À</w>
      <w catint="D">la</w>
      <w catint="N">veille</w>
      <w catint="P">du</w>
    </w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="congrès" mph="ms" subcat="C">congrès</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Nantes" mph="fs" subcat="P">Nantes</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="parti" mph="ms" subcat="C">parti</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="paraître" mph="P3s" subcat="">paraît</w>
  </VN>
  <AP fct="ATS">
    <w cat="A" ee="A-qual-ms" ei="Ams" lemma="partagé" mph="ms" subcat="qual">partagé</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="entre">entre</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="tenant" mph="mp" subcat="C">tenants</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">d'</w>
          <NP>
            <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
            <w cat="N" ee="N-C-fs" ei="NCfs" lemma="primaire" mph="fs" subcat="C">primaire</w>
            <VPpart>
              <w cat="V" ee="V--Kfs" ei="VKfs" lemma="ouvrir" mph="Kfs" subcat="">ouverte</w>
              <PP>
                <w cat="P" ee="P" ei="P" lemma="à">à</w>
                <NP>
                  <w cat="A" ee="A-ind-mp" ei="Amp" lemma="tout" mph="mp" subcat="ind">tous</w>
                  <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
                  <w cat="N" ee="N-C-mp" ei="NCmp" lemma="sympathisant" mph="mp" subcat="C">sympathisants</w>
                </NP>
              </PP>
            </VPpart>
          </NP>
        </PP>
        <COORD>
          <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
          <NP>
            <w cat="PRO" ee="PRO-dem-3mp" ei="PRO3mp" lemma="celui" mph="3mp" subcat="dem">ceux</w>
            <Srel>
              <NP fct="SUJ">
                <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="qui" mph="3mp" subcat="rel">qui</w>
              </NP>
              <VN>
                <w cat="V" ee="V--C3p" ei="VC3p" lemma="préférer" mph="C3p" subcat="">préféreraient</w>
              </VN>
              <VPinf fct="OBJ">
                <VN>
                  <w cat="V" ee="V--W" ei="VW" lemma="laisser" mph="W" subcat="">laisser</w>
                </VN>
                <PP fct="A-OBJ">
                  <w cat="P" ee="P" ei="P" lemma="à">aux</w>
                  <NP>
                    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
                    <w cat="A" ee="A-qual-mp" ei="Amp" lemma="seul" mph="mp" subcat="qual">seuls</w>
                    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="adhérent" mph="mp" subcat="C">adhérents</w>
                  </NP>
                </PP>
                <NP fct="OBJ">
                  <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
                  <w cat="N" ee="N-C-ms" ei="NCms" lemma="soin" mph="ms" subcat="C">soin</w>
                  <VPinf>
                    <w cat="P" ee="P" ei="P" lemma="de">de</w>
                    <VN>
                      <w cat="V" ee="V--W" ei="VW" lemma="choisir" mph="W" subcat="">choisir</w>
                    </VN>
                    <NP fct="OBJ">
                      <w cat="D" ee="D-poss-3msp" ei="D3msp" lemma="son" mph="3msp" subcat="poss">leur</w>
                      <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="chef de file" mph="ms" subcat="C">
                        <w catint="N">chef</w>
                        <w catint="P">de</w>
                        <w catint="N">file</w>
                      </w>
                    </NP>
                  </VPinf>
                </NP>
              </VPinf>
            </Srel>
          </NP>
        </COORD>
      </NP>
    </PP>
  </AP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="94">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">Les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="juré" mph="mp" subcat="C">jurés</w>
  </NP>
  <VN>
    <w cat="CL" ee="CL-refl-3mp" ei="CL3mp" lemma="se" mph="3mp" subcat="refl">se</w>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="être" mph="P3p" subcat="">sont</w>
    <w cat="V" ee="V--Kmp" ei="VKmp" lemma="retirer" mph="Kmp" subcat="">retirés</w>
  </VN>
  <PP fct="MOD">
    <w cat="ADV" ee="ADV" ei="ADV" lemma="peu">peu</w>
    <w cat="P" ee="P" ei="P" lemma="après">après</w>
    <NP>
      <w cat="D" ee="D-card-fp" ei="Dfp" lemma="15" mph="fp" subcat="card">15</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="heure" mph="fp" subcat="C">heures</w>
    </NP>
  </PP>
  <VPinf fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="pour">pour</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="délibérer" mph="W" subcat="">délibérer</w>
    </VN>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="95">
  <PP fct="MOD">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="d'après">
      <w catint="P">D'</w>
      <w catint="P">après</w>
    </w>
    <NP>
      <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="conseiller" mph="ms" subcat="C">conseiller</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">de</w>
        <NP>
          <w cat="N" ee="N-P-ms" ei="NPms" lemma="Matignon" mph="ms" subcat="P">Matignon</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="idée" mph="fs" subcat="C">idée</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">d'</w>
      <NP>
        <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="référendum" mph="ms" subcat="C">référendum</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--C3s" ei="VC3s" lemma="avoir" mph="C3s" subcat="">aurait</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="être" mph="Kms" subcat="">été</w>
    <w cat="V" ee="V--Kfs" ei="VKfs" lemma="abandonner" mph="Kfs" subcat="">abandonnée</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="dès">dès</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="mois" mph="ms" subcat="C">mois</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="de">d'</w>
        <NP>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="avril" mph="ms" subcat="C">avril</w>
        </NP>
      </PP>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="96">
  <VN fct="SUJ">
    <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="il" mph="3ms" subcat="suj">Il</w>
    <w cat="CL" ee="CL-refl-3ms" ei="CL3ms" lemma="se" mph="3ms" subcat="refl">s'</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="agir" mph="P3s" subcat="">agit</w>
  </VN>
  <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="avant tout">
    <w catint="P">avant</w>
    <w catint="PRO">tout</w>
  </w>
  <VPinf fct="DE-OBJ">
    <w cat="P" ee="P" ei="P" lemma="de">de</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="ramener" mph="W" subcat="">ramener</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-ind-fp" ei="Dfp" lemma="un" mph="fp" subcat="ind">des</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="famille" mph="fp" subcat="C">familles</w>
    </NP>
    <PP fct="P-OBJ">
      <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
        <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="centre-ville" mph="ms" subcat="C">
          <w catint="N">centre</w>
          <w catint="PONCT">-</w>
          <w catint="N">ville</w>
        </w>
      </NP>
    </PP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <VN>
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="expliquer" mph="P3s" subcat="">explique</w>
    </VN>
    <NP fct="SUJ">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="architecte" mph="fs" subcat="C">architecte</w>
      <VPpart>
        <w cat="V" ee="V--Kfs" ei="VKfs" lemma="retenir" mph="Kfs" subcat="">retenue</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="par">par</w>
          <NP>
            <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
            <w cat="N" ee="N-C-fs" ei="NCfs" lemma="municipalité" mph="fs" subcat="C">municipalité</w>
          </NP>
        </PP>
      </VPpart>
    </NP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="97">
  <VPpart fct="MOD">
    <w cat="V" ee="V--Kmp" ei="VKmp" lemma="réunir" mph="Kmp" subcat="">Réunis</w>
    <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="à huis clos">
      <w catint="P">à</w>
      <w catint="N">huis</w>
      <w catint="A">clos</w>
    </w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="à">à</w>
      <NP>
        <w cat="N" ee="N-P-ms" ei="NPms" lemma="Luxembourg" mph="ms" subcat="P">Luxembourg</w>
      </NP>
    </PP>
  </VPpart>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="représentant" mph="mp" subcat="C">représentants</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">des</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="État" mph="mp" subcat="C">États</w>
        <NP>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="membre" mph="mp" subcat="C">membres</w>
        </NP>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
    <w cat="V" ee="V--P3p" ei="VP3p" lemma="être" mph="P3p" subcat="">sont</w>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
    <w cat="V" ee="V--Kmp" ei="VKmp" lemma="parvenir" mph="Kmp" subcat="">parvenus</w>
  </VN>
  <VPinf fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">à</w>
    <VN>
      <w cat="CL" ee="CL-refl-3mp" ei="CL3mp" lemma="se" mph="3mp" subcat="refl">s'</w>
      <w cat="V" ee="V--W" ei="VW" lemma="entendre" mph="W" subcat="">entendre</w>
    </VN>
    <PP fct="P-OBJ">
      <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="siège" mph="ms" subcat="C">siège</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">de</w>
          <NP>
            <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
            <w cat="A" ee="A-qual-fs" ei="Afs" lemma="futur" mph="fs" subcat="qual">future</w>
            <w cat="N" ee="N-C-fs" ei="NCfs" lemma="agence" mph="fs" subcat="C">agence</w>
          </NP>
        </PP>
        <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
        <Srel>
          <NP fct="OBJ">
            <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="que" mph="3ms" subcat="rel">que</w>
          </NP>
          <VN>
            <w cat="CL" ee="CL-refl-3mp" ei="CL3mp" lemma="se" mph="3mp" subcat="refl">se</w>
            <w cat="V" ee="V--P3p" ei="VP3p" lemma="disputer" mph="P3p" subcat="">disputent</w>
          </VN>
          <PP fct="MOD">
            <w cat="P" ee="P" ei="P" lemma="depuis">depuis</w>
            <NP>
              <w cat="D" ee="D-card-mp" ei="Dmp" lemma="deux" mph="mp" subcat="card">deux</w>
              <w cat="N" ee="N-C-mp" ei="NCmp" lemma="an" mph="mp" subcat="C">ans</w>
            </NP>
          </PP>
          <NP fct="SUJ">
            <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Vienne" mph="fs" subcat="P">Vienne</w>
            <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
            <COORD>
              <NP>
                <w cat="N" ee="N-P-ms" ei="NPms" lemma="Porto" mph="ms" subcat="P">Porto</w>
              </NP>
            </COORD>
            <COORD>
              <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
              <NP>
                <w cat="N" ee="N-P-ms" ei="NPms" lemma="Tallinn" mph="ms" subcat="P">Tallinn</w>
              </NP>
            </COORD>
          </NP>
        </Srel>
      </NP>
    </PP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="98">
  <w cat="I" ee="I" ei="I" lemma="hélas">Hélas</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="internat" mph="ms" subcat="C">internat</w>
    <VPpart>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="promettre" mph="Kms" subcat="">promis</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="à">aux</w>
        <NP>
          <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
          <w cat="N" ee="N-C-mp" ei="NCmp" lemma="lycéen" mph="mp" subcat="C">lycéens</w>
          <PP>
            <w cat="P" ee="P" ei="P" lemma="de">de</w>
            <NP>
              <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
              <w cat="N" ee="N-C-fs" ei="NCfs" lemma="vallée" mph="fs" subcat="C">vallée</w>
            </NP>
          </PP>
        </NP>
      </PP>
    </VPpart>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="exister" mph="P3s" subcat="">existe</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="encore">encore</w>
  <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="que" subcat="neg">que</w>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="sur">sur</w>
    <NP>
      <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="papier" mph="ms" subcat="C">papier</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="99">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="redécoupage" mph="ms" subcat="C">redécoupage</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">des</w>
      <NP>
        <w cat="D" ee="D-def-fp" ei="Dfp" lemma="le" mph="fp" subcat="def"/>
        <w cat="N" ee="N-C-fp" ei="NCfp" lemma="circonscription" mph="fp" subcat="C">circonscriptions</w>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="inquiéter" mph="P3s" subcat="">inquiète</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="élu" mph="mp" subcat="C">élus</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <NP>
        <w cat="N" ee="N-C-fs" ei="NCfs" lemma="montagne" mph="fs" subcat="C">montagne</w>
      </NP>
    </PP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <Srel>
      <NP fct="SUJ">
        <w cat="PRO" ee="PRO-rel-3mp" ei="PRO3mp" lemma="qui" mph="3mp" subcat="rel">qui</w>
      </NP>
      <VN>
        <w cat="V" ee="V--P3p" ei="VP3p" lemma="craindre" mph="P3p" subcat="">craignent</w>
      </VN>
      <VPinf fct="OBJ">
        <w cat="P" ee="P" ei="P" lemma="de">d'</w>
        <VN>
          <w cat="V" ee="V--W" ei="VW" lemma="être" mph="W" subcat="">être</w>
        </VN>
        <AP fct="ATS">
          <w cat="ADV" ee="ADV" ei="ADV" lemma="moins">moins</w>
          <w cat="A" ee="A-qual-mp" ei="Amp" lemma="nombreux" mph="mp" subcat="qual">nombreux</w>
          <Ssub>
            <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">qu'</w>
            <w cat="ADV" ee="ADV" ei="ADV" lemma="auparavant">auparavant</w>
          </Ssub>
        </AP>
      </VPinf>
    </Srel>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="100">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">L'</w>
    <w cat="A" ee="A-qual-ms" ei="Ams" lemma="ancien" mph="ms" subcat="qual">ancien</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="trésorier" mph="ms" subcat="C">trésorier</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="comité des fêtes" mph="ms" subcat="C">
          <w catint="N">comité</w>
          <w catint="P">des</w>
          <w catint="D"/>
          <w catint="N">fêtes</w>
        </w>
      </NP>
    </PP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <VPpart>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="poursuivre" mph="Kms" subcat="">poursuivi</w>
      <PP>
        <w cat="P" ee="P" ei="P" lemma="pour">pour</w>
        <NP>
          <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="abus de confiance" mph="ms" subcat="C">
            <w catint="N">abus</w>
            <w catint="P">de</w>
            <w catint="N">confiance</w>
          </w>
        </NP>
      </PP>
    </VPpart>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="expliquer" mph="Kms" subcat="">expliqué</w>
  </VN>
  <PP fct="A-OBJ">
    <w cat="P" ee="P" ei="P" lemma="à">aux</w>
    <NP>
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="magistrat" mph="mp" subcat="C">magistrats</w>
    </NP>
  </PP>
  <Ssub fct="OBJ">
    <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">qu'</w>
    <VN fct="SUJ">
      <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="il" mph="3ms" subcat="suj">il</w>
      <w cat="V" ee="V--I3s" ei="VI3s" lemma="avoir" mph="I3s" subcat="">avait</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="confondre" mph="Kms" subcat="">confondu</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-card-mp" ei="Dmp" lemma="deux" mph="mp" subcat="card">deux</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="chéquier" mph="mp" subcat="C">chéquiers</w>
    </NP>
    <COORD>
      <w cat="C" ee="C-C" ei="CC" lemma="et" subcat="C">et</w>
      <Ssub>
        <w cat="C" ee="C-S" ei="CS" lemma="que" subcat="S">qu'</w>
        <VN fct="SUJ">
          <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="il" mph="3ms" subcat="suj">il</w>
          <w cat="V" ee="V--I3s" ei="VI3s" lemma="compter" mph="I3s" subcat="">comptait</w>
        </VN>
        <VPinf fct="OBJ">
          <VN>
            <w cat="V" ee="V--W" ei="VW" lemma="rembourser" mph="W" subcat="">rembourser</w>
          </VN>
          <NP fct="OBJ">
            <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
            <w cat="A" compound="yes" ee="A-card-mp" ei="Amp" lemma="3 200" mph="mp" subcat="card">
              <w catint="D">3</w>
              <w catint="D">200</w>
            </w>
            <w cat="N" ee="N-C-mp" ei="NCmp" lemma="euro" mph="mp" subcat="C">euros</w>
          </NP>
          <Ssub fct="MOD">
            <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="dès que" subcat="S">
              <w catint="P">dès</w>
              <w catint="C">que</w>
            </w>
            <NP fct="SUJ">
              <w cat="D" ee="D-poss-3fss" ei="D3fss" lemma="son" mph="3fss" subcat="poss">sa</w>
              <w cat="N" ee="N-C-fs" ei="NCfs" lemma="caravane" mph="fs" subcat="C">caravane</w>
            </NP>
            <VN>
              <w cat="V" ee="V--C3s" ei="VC3s" lemma="être" mph="C3s" subcat="">serait</w>
              <w cat="V" ee="V--Kfs" ei="VKfs" lemma="vendre" mph="Kfs" subcat="">vendue</w>
            </VN>
          </Ssub>
        </VPinf>
      </Ssub>
    </COORD>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="101">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">Le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="débat" mph="ms" subcat="C">débat</w>
    <AP>
      <w cat="A" ee="A-qual-ms" ei="Ams" lemma="télévisé" mph="ms" subcat="qual">télévisé</w>
    </AP>
  </NP>
  <VN>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">n'</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="guère" subcat="neg">guère</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="passionner" mph="Kms" subcat="">passionné</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="indécis" mph="mp" subcat="C">indécis</w>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="102">
  <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="en revanche">
    <w catint="P">En</w>
    <w catint="N">revanche</w>
  </w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="aide" mph="fs" subcat="C">aide</w>
    <Srel>
      <PP fct="DE-OBJ">
        <w cat="PRO" ee="PRO-rel-3fs" ei="PRO3fs" lemma="dont" mph="3fs" subcat="rel">dont</w>
      </PP>
      <VN>
        <w cat="V" ee="V--P3p" ei="VP3p" lemma="bénéficier" mph="P3p" subcat="">bénéficient</w>
      </VN>
      <NP fct="SUJ">
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="apprenti" mph="mp" subcat="C">apprentis</w>
      </NP>
      <VPinf fct="MOD">
        <w cat="P" ee="P" ei="P" lemma="pour">pour</w>
        <VN>
          <w cat="CL" ee="CL-refl-3mp" ei="CL3mp" lemma="se" mph="3mp" subcat="refl">se</w>
          <w cat="V" ee="V--W" ei="VW" lemma="loger" mph="W" subcat="">loger</w>
        </VN>
      </VPinf>
    </Srel>
  </NP>
  <VN>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="être" mph="F3s" subcat="">sera</w>
    <w cat="V" ee="V--Kfs" ei="VKfs" lemma="revaloriser" mph="Kfs" subcat="">revalorisée</w>
  </VN>
  <NP fct="MOD">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="A" ee="A-ord-ms" ei="Ams" lemma="premier" mph="ms" subcat="ord">1er</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="octobre" mph="ms" subcat="C">octobre</w>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="103">
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">La</w>
    <w cat="A" ee="A-qual-fs" ei="Afs" lemma="nouveau" mph="fs" subcat="qual">nouvelle</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="ambassadeur" mph="fs" subcat="C">ambassadrice</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">du</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
        <w cat="N" ee="N-P-ms" ei="NPms" lemma="Canada" mph="ms" subcat="P">Canada</w>
      </NP>
    </PP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
    <NP>
      <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">une</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="juriste" mph="fs" subcat="C">juriste</w>
      <VPpart>
        <w cat="V" ee="V--Kfs" ei="VKfs" lemma="naître" mph="Kfs" subcat="">née</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="à">à</w>
          <NP>
            <w cat="N" ee="N-P-ms" ei="NPms" lemma="Moncton" mph="ms" subcat="P">Moncton</w>
          </NP>
        </PP>
      </VPpart>
    </NP>
    <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="présenter" mph="Kms" subcat="">présenté</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-poss-3fps" ei="D3fps" lemma="son" mph="3fps" subcat="poss">ses</w>
    <w cat="N" compound="yes" ee="N-C-fp" ei="NCfp" lemma="lettre de créance" mph="fp" subcat="C">
      <w catint="N">lettres</w>
      <w catint="P">de</w>
      <w catint="N">créance</w>
    </w>
  </NP>
  <NP fct="MOD">
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="mardi" mph="ms" subcat="C">mardi</w>
    <NP>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="matin" mph="ms" subcat="C">matin</w>
    </NP>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="104">
  <VPinf fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="pour">Pour</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="convaincre" mph="W" subcat="">convaincre</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="professeur" mph="mp" subcat="C">professeurs</w>
      <AP>
        <w cat="A" ee="A-qual-mp" ei="Amp" lemma="débutant" mph="mp" subcat="qual">débutants</w>
      </AP>
    </NP>
    <VPinf fct="DE-OBJ">
      <w cat="P" ee="P" ei="P" lemma="de">de</w>
      <VN>
        <w cat="CL" ee="CL-refl-3mp" ei="CL3mp" lemma="se" mph="3mp" subcat="refl">s'</w>
        <w cat="V" ee="V--W" ei="VW" lemma="installer" mph="W" subcat="">installer</w>
      </VN>
      <PP fct="P-OBJ">
        <w cat="P" ee="P" ei="P" lemma="en">en</w>
        <NP>
          <w cat="N" ee="N-P-fs" ei="NPfs" lemma="Guyane" mph="fs" subcat="P">Guyane</w>
        </NP>
      </PP>
    </VPinf>
  </VPinf>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">l'</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="académie" mph="fs" subcat="C">académie</w>
  </NP>
  <VN fct="A-OBJ">
    <w cat="CL" ee="CL-obj-3mp" ei="CL3mp" lemma="lui" mph="3mp" subcat="obj">leur</w>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="offrir" mph="P3s" subcat="">offre</w>
  </VN>
  <w cat="ADV" ee="ADV" ei="ADV" lemma="désormais">désormais</w>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="voyage" mph="ms" subcat="C">voyage</w>
    <COORD>
      <w cat="C" compound="yes" ee="C-C" ei="CC" lemma="ainsi que" subcat="C">
        <w catint="ADV">ainsi</w>
        <w catint="C">qu'</w>
      </w>
      <NP>
        <w cat="D" ee="D-card-ms" ei="Dms" lemma="un" mph="ms" subcat="card">un</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="an" mph="ms" subcat="C">an</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">de</w>
          <NP>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="loyer" mph="ms" subcat="C">loyer</w>
          </NP>
        </PP>
      </NP>
    </COORD>
  </NP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Ssub fct="MOD">
    <w cat="C" compound="yes" ee="C-S" ei="CS" lemma="à condition que" subcat="S">
      <w catint="P">à</w>
      <w catint="N">condition</w>
      <w catint="C">qu'</w>
    </w>
    <VN fct="SUJ/P-OBJ">
      <w cat="CL" ee="CL-suj-3mp" ei="CL3mp" lemma="il" mph="3mp" subcat="suj">ils</w>
      <w cat="CL" ee="CL-obj-3fs" ei="CL3fs" lemma="y" mph="3fs" subcat="obj">y</w>
      <w cat="V" ee="V--S3p" ei="VS3p" lemma="rester" mph="S3p" subcat="">restent</w>
    </VN>
    <NP fct="MOD">
      <w cat="ADV" compound="yes" ee="ADV" ei="ADV" lemma="au moins">
        <w catint="P">au</w>
        <w catint="D"/>
        <w catint="ADV">moins</w>
      </w>
      <w cat="D" ee="D-card-fp" ei="Dfp" lemma="quatre" mph="fp" subcat="card">quatre</w>
      <w cat="N" ee="N-C-fp" ei="NCfp" lemma="année" mph="fp" subcat="C">années</w>
      <AP>
        <w cat="A" ee="A-qual-fp" ei="Afp" lemma="scolaire" mph="fp" subcat="qual">scolaires</w>
      </AP>
    </NP>
  </Ssub>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="105">
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="&quot;" subcat="W">"</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-poss-1fsp" ei="D1fsp" lemma="son" mph="1fsp" subcat="poss">Notre</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="porte" mph="fs" subcat="C">porte</w>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="rester" mph="P3s" subcat="">reste</w>
  </VN>
  <AP fct="ATS">
    <w cat="A" ee="A-qual-fs" ei="Afs" lemma="ouvert" mph="fs" subcat="qual">ouverte</w>
  </AP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="&quot;" subcat="W">"</w>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <Sint fct="MOD">
    <VN fct="SUJ">
      <w cat="V" ee="V--P3s" ei="VP3s" lemma="répéter" mph="P3s" subcat="">répète</w>
      <w cat="CL" ee="CL-suj-3ms" ei="CL3ms" lemma="il" mph="3ms" subcat="suj">-t-on</w>
    </VN>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="dans">dans</w>
      <NP>
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="entourage" mph="ms" subcat="C">entourage</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">du</w>
          <NP>
            <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
            <w cat="N" ee="N-C-ms" ei="NCms" lemma="ministre" mph="ms" subcat="C">ministre</w>
            <PP>
              <w cat="P" ee="P" ei="P" lemma="de">de</w>
              <NP>
                <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">l'</w>
                <w cat="N" ee="N-C-ms" ei="NCms" lemma="intérieur" mph="ms" subcat="C">intérieur</w>
              </NP>
            </PP>
          </NP>
        </PP>
      </NP>
    </PP>
  </Sint>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="106">
  <NP fct="SUJ">
    <w cat="D" ee="D-ind-fs" ei="Dfs" lemma="un" mph="fs" subcat="ind">Une</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="pétition" mph="fs" subcat="C">pétition</w>
    <VPpart>
      <VN>
        <w cat="V" ee="V--G" ei="VG" lemma="réclamer" mph="G" subcat="">réclamant</w>
      </VN>
      <NP fct="OBJ">
        <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
        <w cat="N" ee="N-C-ms" ei="NCms" lemma="maintien" mph="ms" subcat="C">maintien</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">du</w>
          <NP>
            <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
            <w cat="N" compound="yes" ee="N-C-ms" ei="NCms" lemma="conseil de prud'hommes" mph="ms" subcat="C">
              <w catint="N">conseil</w>
              <w catint="P">de</w>
              <w catint="N">prud'hommes</w>
            </w>
          </NP>
        </PP>
      </NP>
    </VPpart>
  </NP>
  <VN>
    <w cat="V" ee="V--P3s" ei="VP3s" lemma="avoir" mph="P3s" subcat="">a</w>
    <w cat="V" ee="V--Kms" ei="VKms" lemma="réunir" mph="Kms" subcat="">réuni</w>
  </VN>
  <NP fct="OBJ">
    <w cat="P" compound="yes" ee="P" ei="P" lemma="plus de">
      <w catint="ADV">plus</w>
      <w catint="P">de</w>
    </w>
    <w cat="D" compound="yes" ee="D-card-fp" ei="Dfp" lemma="6 000" mph="fp" subcat="card">
      <w catint="D">6</w>
      <w catint="D">000</w>
    </w>
    <w cat="N" ee="N-C-fp" ei="NCfp" lemma="signature" mph="fp" subcat="C">signatures</w>
  </NP>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="en">en</w>
    <NP>
      <w cat="D" ee="D-ind-mp" ei="Dmp" lemma="quelque" mph="mp" subcat="ind">quelques</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="jour" mph="mp" subcat="C">jours</w>
    </NP>
  </PP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="107">
  <VPpart fct="MOD">
    <w cat="V" compound="yes" ee="V--Kmp" ei="VKmp" lemma="tirer au sort" mph="Kmp" subcat="">
      <w catint="V">Tirés</w>
      <w catint="P">au</w>
      <w catint="D"/>
      <w catint="N">sort</w>
    </w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="parmi">parmi</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="habitant" mph="mp" subcat="C">habitants</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">de</w>
          <NP>
            <w cat="N" ee="N-P-ms" ei="NPms" lemma="Poitiers" mph="ms" subcat="P">Poitiers</w>
          </NP>
        </PP>
      </NP>
    </PP>
  </VPpart>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-card-mp" ei="Dmp" lemma="cinquante" mph="mp" subcat="card">cinquante</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="citoyen" mph="mp" subcat="C">citoyens</w>
  </NP>
  <VN>
    <w cat="V" ee="V--F3p" ei="VF3p" lemma="examiner" mph="F3p" subcat="">examineront</w>
  </VN>
  <PP fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="pendant">pendant</w>
    <NP>
      <w cat="D" ee="D-card-mp" ei="Dmp" lemma="trois" mph="mp" subcat="card">trois</w>
      <w cat="N" ee="N-C-mp" ei="NCmp" lemma="week-end" mph="mp" subcat="C">week-ends</w>
    </NP>
  </PP>
  <NP fct="OBJ">
    <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
    <w cat="N" ee="N-C-mp" ei="NCmp" lemma="projet" mph="mp" subcat="C">projets</w>
    <VPpart>
      <w cat="V" ee="V--Kmp" ei="VKmp" lemma="déposer" mph="Kmp" subcat="">déposés</w>
      <PP>
        <w cat="P" compound="yes" ee="P" ei="P" lemma="dans le cadre de">
          <w catint="P">dans</w>
          <w catint="D">le</w>
          <w catint="N">cadre</w>
          <w catint="P">du</w>
        </w>
        <NP>
          <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
          <w cat="N" ee="N-C-ms" ei="NCms" lemma="budget" mph="ms" subcat="C">budget</w>
          <AP>
            <w cat="A" ee="A-qual-ms" ei="Ams" lemma="participatif" mph="ms" subcat="qual">participatif</w>
          </AP>
        </NP>
      </PP>
    </VPpart>
  </NP>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <COORD>
    <w cat="C" ee="C-C" ei="CC" lemma="puis" subcat="C">puis</w>
    <VN>
      <w cat="V" ee="V--F3p" ei="VF3p" lemma="rendre" mph="F3p" subcat="">rendront</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-ind-ms" ei="Dms" lemma="un" mph="ms" subcat="ind">un</w>
      <w cat="N" ee="N-C-ms" ei="NCms" lemma="avis" mph="ms" subcat="C">avis</w>
      <Srel>
        <NP fct="OBJ">
          <w cat="PRO" ee="PRO-rel-3ms" ei="PRO3ms" lemma="que" mph="3ms" subcat="rel">que</w>
        </NP>
        <NP fct="SUJ">
          <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def">les</w>
          <w cat="N" compound="yes" ee="N-C-mp" ei="NCmp" lemma="conseiller municipal" mph="mp" subcat="C">
            <w catint="N">conseillers</w>
            <w catint="A">municipaux</w>
          </w>
        </NP>
        <VN>
          <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="ne" subcat="neg">ne</w>
          <w cat="V" ee="V--F3p" ei="VF3p" lemma="être" mph="F3p" subcat="">seront</w>
        </VN>
        <w cat="ADV" ee="ADV-neg" ei="ADV" lemma="pas" subcat="neg">pas</w>
        <AP fct="ATS">
          <w cat="A" ee="A-qual-mp" ei="Amp" lemma="tenu" mph="mp" subcat="qual">tenus</w>
          <VPinf>
            <w cat="P" ee="P" ei="P" lemma="de">de</w>
            <VN>
              <w cat="V" ee="V--W" ei="VW" lemma="suivre" mph="W" subcat="">suivre</w>
            </VN>
          </VPinf>
        </AP>
      </Srel>
    </NP>
  </COORD>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
<SENT nb="108">
  <VPinf fct="MOD">
    <w cat="P" ee="P" ei="P" lemma="après">Après</w>
    <VN>
      <w cat="V" ee="V--W" ei="VW" lemma="avoir" mph="W" subcat="">avoir</w>
      <w cat="V" ee="V--Kms" ei="VKms" lemma="diriger" mph="Kms" subcat="">dirigé</w>
    </VN>
    <NP fct="OBJ">
      <w cat="D" ee="D-def-fs" ei="Dfs" lemma="le" mph="fs" subcat="def">la</w>
      <w cat="N" ee="N-C-fs" ei="NCfs" lemma="commune" mph="fs" subcat="C">commune</w>
    </NP>
    <PP fct="MOD">
      <w cat="P" ee="P" ei="P" lemma="pendant">pendant</w>
      <NP>
        <w cat="D" compound="yes" ee="D-card-mp" ei="Dmp" lemma="trente et un" mph="mp" subcat="card">
          <w catint="D">trente</w>
          <w catint="C">et</w>
          <w catint="D">un</w>
        </w>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="an" mph="mp" subcat="C">ans</w>
      </NP>
    </PP>
  </VPinf>
  <w cat="PONCT" ee="PONCT-W" ei="PONCTW" lemma="," subcat="W">,</w>
  <NP fct="SUJ">
    <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def">le</w>
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="doyen" mph="ms" subcat="C">doyen</w>
    <PP>
      <w cat="P" ee="P" ei="P" lemma="de">des</w>
      <NP>
        <w cat="D" ee="D-def-mp" ei="Dmp" lemma="le" mph="mp" subcat="def"/>
        <w cat="N" ee="N-C-mp" ei="NCmp" lemma="maire" mph="mp" subcat="C">maires</w>
        <PP>
          <w cat="P" ee="P" ei="P" lemma="de">du</w>
          <NP>
            <w cat="D" ee="D-def-ms" ei="Dms" lemma="le" mph="ms" subcat="def"/>
            <w cat="N" ee="N-P-ms" ei="NPms" lemma="Jura" mph="ms" subcat="P">Jura</w>
          </NP>
        </PP>
      </NP>
    </PP>
  </NP>
  <VN>
    <w cat="V" ee="V--F3s" ei="VF3s" lemma="rendre" mph="F3s" subcat="">rendra</w>
  </VN>
  <NP fct="OBJ">
    <w cat="D" ee="D-poss-3fss" ei="D3fss" lemma="son" mph="3fss" subcat="poss">son</w>
    <w cat="N" ee="N-C-fs" ei="NCfs" lemma="écharpe" mph="fs" subcat="C">écharpe</w>
  </NP>
  <NP fct="MOD">
    <w cat="N" ee="N-C-ms" ei="NCms" lemma="samedi" mph="ms" subcat="C">samedi</w>
  </NP>
  <w cat="PONCT" ee="PONCT-S" ei="PONCTS" lemma="." subcat="S">.</w>
</SENT>
</text>
